package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.input.Problem;
import org.wellspring.scenario.Si;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.SummaryTable;

/** Steady flow of water from an injector to a producer, so that the rock is one resistance. */
class TubingTest {
  private static final String CASE =
      Models.BAR
          + """
      rock: {porosity: 0.2, permeability: 500 mD}
      coupling: {tolerance: 1e-6}
      wells:
        I: {type: injector, cell: [1, 1], diameter: 0.2 m, bhp: 200 bar}
        P: {type: producer, cell: [10, 2], diameter: 0.2 m, thp: 20 bar, lift-table: {csv: lift.csv}}
      schedule:
        - {duration: 1 day, wells: {P: {bhp: 190 bar}}}
        - {duration: 1 day, wells: {P: {bhp: none}}}
        - {duration: 1 day, wells: {P: {artificial-lift: 5}}}
        - {duration: 1 day, wells: {P: {thp: 150 bar}}}
        - {duration: 1 day, wells: {P: {thp: 30 bar}}}
        - {duration: 1 day, wells: {P: {status: open}}}
      """;

  /** Both hold bhp = thp + 100 + rate / 10 - lift, in bar and m3/day. */
  private static final String CSV =
      """
      thp (bar), liquid-rate (m3/day), artificial-lift, bhp (MPa)
      10, 0, 0, 11
      10, 500, 0, 16
      40, 500, 0, 19
      40, 0, 0, 14
      10, 0, 10, 10
      10, 500, 10, 15
      40, 500, 10, 18
      40, 0, 10, 13
      """;

  private static final String VFP =
      """
      VFPPROD
       2 0 LIQ WCT GOR /
       0 500 /
       10 40 /
       0 /
       0 /
       0 10 /
       1 1 1 1 110 160 /
       2 1 1 1 140 190 /
       1 1 1 2 100 150 /
       2 1 1 2 130 180 /
      """;

  @TempDir Path scratch;
  private Models models;

  @BeforeEach
  void saveTables() {
    models = new Models(scratch);
    models.save("lift.csv", CSV);
    models.save("lift.vfp", VFP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv: lift.csv", "vfp: lift.vfp, units: metric"})
  void aWellRunsWhereItsInflowMeetsItsTable(String source) {
    SummaryTable summary = models.run(CASE.replace("csv: lift.csv", source)).summary();
    double resistance = 10 / summary.at("WWPR:P", 1);
    assertThat(summary.at("WTHP:P", 1)).isCloseTo(90 - summary.at("WWPR:P", 1) / 10, within(1e-3));
    assertThat(
            Arrays.copyOfRange(
                summary.column("WWPR:P"), summary.rowCount() - 5, summary.rowCount()))
        .containsExactly(
            DoubleStream.of(80, 85, 0, 0, 75).map(bars -> bars / (resistance + 0.1)).toArray(),
            within(0.01));
    assertThat(summary.last("WTHP:P")).isCloseTo(30, within(1e-9));
    assertThat(summary.at("FPR", 5)).as("rigid and at rest").isCloseTo(200, within(0.01));
  }

  @Test
  void javaSetsALimitAndOpensADeadWell() {
    String steady =
        CASE.substring(0, CASE.indexOf("  - {")) + "  - {duration: 5 day, reports: 5}\n";
    try (Simulation run = Simulation.load(models.save("case.yaml", steady))) {
      Control free = Control.producer(Si.BAR);
      run.control("P", free.withLiquidRate(50 / Si.DAY));
      run.step();
      assertThat(run.well("P").isAtPressureLimit()).isFalse();
      assertThat(run.well("P").tubingHeadPressure())
          .isCloseTo(run.well("P").bottomHolePressure() - 105 * Si.BAR, within(100.0));
      run.control("P", free.withTubingHeadPressure(150 * Si.BAR));
      run.step();
      assertThat(run.well("P").isFlowing()).isFalse();
      run.control("P", free.withTubingHeadPressure(25 * Si.BAR));
      run.open("P");
      run.step();
      assertThat(run.well("P").isAtTubingHeadLimit()).isTrue();
      assertThat(run.well("P").tubingHeadPressure()).isEqualTo(25 * Si.BAR);
      assertThatThrownBy(() -> run.control("I", free.withTubingHeadPressure(Si.BAR)))
          .hasMessageContaining("no lift table");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      , lift-table: {csv: lift.csv} | '' | case.yaml | 10 | no lift table
      csv: lift.csv | vfp: lift.vfp | case.yaml | 10 | does not name its units
      csv: lift.csv | vfp: lift.vfp, table: 3 | case.yaml | 10 | tables are [2]
      csv: lift.csv | vfp: lift.csv | lift.csv | 1 | unknown keyword
      liquid-rate | oil-rate | case.yaml | 12 | no such phase
      thp (bar) | thp | lift.csv | 1 | thp lacks a unit
      thp (bar) | head (bar) | lift.csv | 1 | no column of a lift table
      40, 0, 10, 13 | 40, 0, 0, 13 | lift.csv | 9 | the same point
      10, 0, 0, 11 | 10, n/a, 0, 11 | lift.csv | 2 | not a plain number
      40, 0, 10, 13 | 40, 0, 13 | lift.csv | 9 | 3 values for 4 columns
      40, 0, 10, 13 | '' | case.yaml | 10 | no row for thp 40, artificial-lift 10, liquid-rate 0
      """)
  void aMistakeIsLocated(String clean, String damaged, String file, int line, String cause) {
    models.save("lift.csv", CSV.replace(clean, damaged));
    Problem problem =
        models.reading(CASE.replace(clean, damaged)).problems().stream()
            .filter(found -> found.cause().contains(cause))
            .findFirst()
            .orElseThrow();
    assertThat(problem.origin().file()).endsWith(file);
    assertThat(problem.origin().line()).isEqualTo(line);
  }
}
