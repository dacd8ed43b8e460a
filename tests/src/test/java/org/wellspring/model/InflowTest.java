package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.input.Problem;
import org.wellspring.run.Example;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Si;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class InflowTest {
  /** A quarter of a pattern in oil and water, whose wells pass through both layers. */
  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       15 15 2 /
      OIL
      WATER
      START
       1 JAN 2030 /
      GRID
      DX
       450*20 /
      DY
       450*20 /
      DZ
       450*5 /
      TOPS
       225*2000 /
      EQUALS
       PORO 0.2 /
       PERMX 200 /
       PERMY 100 /
       PERMZ 20 /
       -- rock
      /
      PROPS
      PVTW
       200 1 4e-5 0.5 0 /
      PVCDO
       200 1.1 1e-4 1 0 /
      DENSITY
       850 1000 1 /
      ROCK
       200 5e-5 /
      SWOF
       0.2 0 1 0
       1 0.5 0 0 /
      SOLUTION
      EQUIL
       2000 200 2100 /
      SCHEDULE
      WELSPECS
       I G 4 4 1* WATER /
       P G 12 12 1* OIL /
      /
      COMPDAT
       I 2* 1 2 OPEN 2* 0.2 /
       P 2* 1 2 OPEN 2* 0.2 1* 2 /
      /
      WCONINJE
       I WATER OPEN BHP 2* 230 /
      /
      WCONPROD
       P OPEN BHP 5* 170 /
      /
      TSTEP
       3*100 /
      -- midway
      TSTEP
       3*100 /
      """;

  private static final String BOTH =
      """
      format: 1
      deck: FLOOD.DATA
      wells:
        I: {inflow: distributed-source}
        P: {inflow: distributed-source}
      """;

  /** Water flows from two sides to a well that stands off the centre of its cells. */
  private static final String LAYER =
      """
      format: 1
      grid: {kind: cartesian, cells: [25, 25, 2], size: [500 m, 500 m, 20 m], top: 1000 m}
      rock: {porosity: 0.2, permeability: 1e-13 m2}
      fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 0 1/bar}}
      initial: {pressure: 100 bar, datum: 1000 m}
      boundaries: {west: {side: x-min, pressure: 100 bar}, east: {side: x-max, pressure: 100 bar}}
      wells:
        P: {type: producer, trajectory: [[250 m, 244 m, 1000 m], [250 m, 244 m, 1020 m]], bhp: 80 bar,
          reference-depth: 1000 m, skin: 2, inflow: distributed-source, kernel-radius: 50 m}
      observations:
        WALL: {at: [250.11 m, 244 m, 1002 m]}
        NEAR: {at: [250 m, 246 m, 1013 m]}
        NEXT: {at: [275 m, 244 m, 1018 m]}
      schedule: [{duration: 1 day}, {duration: 1 day, wells: {P: {status: shut}}}]
      """;

  @TempDir Path scratch;

  private Models beside(String deck) {
    Models models = new Models(scratch);
    models.save("FLOOD.DATA", deck);
    return models;
  }

  /**
   * Drawdown in bar for 1 m3/day, from a row of images of changing sign across the layer's open
   * sides.
   */
  private static double resistance(double x, double y) {
    double along = Math.cosh(Math.PI * y / 500);
    double across = Math.cos(Math.PI * x / 500);
    return unit() * 0.5 * Math.log((along + across) / (along - across));
  }

  private static double unit() {
    return 1e-3 / (2 * Math.PI * 1e-13 * 20) / Si.DAY / 1e5;
  }

  /** The same between the sealed sides, 244 m and 256 m from the well. */
  private static double sealedResistance(double x, double y) {
    return IntStream.rangeClosed(-3, 3)
        .mapToDouble(n -> resistance(x, y + 1000 * n) + resistance(x, y + 488 + 1000 * n))
        .sum();
  }

  @Test
  void anOffCentreWellHasTheRateAndTheNearPressuresOfItsImages() {
    SummaryTable got = new Models(scratch).run(LAYER).summary();
    double rate = 20 / (sealedResistance(0.1, 0) + 2 * unit());
    assertThat(got.column("WWPR:P")[0]).isCloseTo(rate, withinPercentage(0.5));
    Map.of(
            "WALL",
            new double[] {0.11, 0, 2},
            "NEAR",
            new double[] {0, 2, 13},
            "NEXT",
            new double[] {25, 0, 18})
        .forEach(
            (name, at) -> {
              double still = 100 + 0.0980665 * at[2];
              assertThat(got.column("BPR:" + name))
                  .as(name)
                  .containsExactly(
                      new double[] {still - rate * sealedResistance(at[0], at[1]), still},
                      within(0.06));
            });
  }

  @Test
  void aDecksCentredWellsFloodAsWithPeacemanAndKeepTheirMass() {
    String deck = DECK.replace("-- midway", "WPIMULT\n P 0.5 /\n/\nWELOPEN\n I SHUT 0 0 2 /\n/");
    SummaryTable peaceman = DeckRun.ofText(deck, scratch).completed().summary();
    SummaryTable spread =
        beside(deck).run(BOTH + "observations: {O: {at: [231 m, 230 m, 2002 m]}}").summary();
    assertThat(spread.last("FWPT")).isGreaterThan(0.02 * spread.last("FOPT"));
    for (String total : List.of("FOPT", "FWIT")) {
      assertThat(spread.last(total))
          .isCloseTo(peaceman.last(total), withinPercentage(2))
          .isNotEqualTo(peaceman.last(total));
    }
    assertThat(spread.last("BPR:O")).isBetween(171.0, spread.last("FPR") - 10);
  }

  @Test
  void segmentsCostASpreadLateralWhatTheyCostPeacemans() {
    String yaml =
        """
        format: 1
        grid: {kind: cartesian, cells: [12, 11, 11], size: [600 m, 110 m, 110 m], top: 1000 m}
        rock: {porosity: 0.2, permeability: 500 mD}
        fluid: {water: {density: 1000 kg/m3, viscosity: 1 cP}}
        initial: {pressure: 100 bar, datum: 1055 m}
        boundaries: {south: {side: y-min, pressure: 100 bar}, north: {side: y-max, pressure: 100 bar}}
        wells:
          P: {type: producer, trajectory: [[0 m, 55 m, 1055 m], [600 m, 55 m, 1055 m]], bhp: 97 bar, %s}
        schedule: [{duration: 1 day}]
        """;
    Models models = new Models(scratch);
    String pipe = "segments: {diameter: 0.08 m}";
    double open = models.run(yaml.formatted("inflow: distributed-source")).summary().last("FWPR");
    double spread =
        models.run(yaml.formatted("inflow: distributed-source, " + pipe)).summary().last("FWPR");
    assertThat(spread)
        .isLessThan(0.6 * open)
        .isCloseTo(models.run(yaml.formatted(pipe)).summary().last("FWPR"), withinPercentage(1));
  }

  @Test
  void aKernelStopsAtASealingFault() {
    Reading reading =
        beside(DECK.replace("-- rock", "MULTX 0 12 12 1 15 1 2 /"))
            .reading(BOTH.replace("P: {", "P: {kernel-radius: 50 m, "));
    assertThat(reading.problems())
        .singleElement()
        .asString()
        .contains("case.yaml:5:", "behind seals");
    Scenario read = reading.scenario().orElseThrow();
    assertThat(read.wells().get(1).settings().get(0).completions())
        .extracting(part -> read.reservoir().grid().naturalIndex()[part.cell()] % 15)
        .contains(9, 11)
        .doesNotContain(12, 13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skin: 2", "skin: -3.5"})
  void aKernelThatIsTooSmallNamesTheSmallestThatWorks(String skin) {
    Models models = new Models(scratch);
    String yaml = LAYER.replace("skin: 2", skin).replace("radius: 50 m", "radius: %s m");
    List<Problem> problems = models.reading(yaml.formatted(0.12)).problems();
    assertThat(problems).singleElement().asString().contains("case.yaml:9:", "too small");
    double least =
        Double.parseDouble(
            problems.get(0).toString().replaceAll("(?s).*smallest that works is (\\S+) m.*", "$1"));
    // A sixth of a cell, or the radius at which ln(r / rw) - 1/2 + skin is zero.
    assertThat(least)
        .isCloseTo(skin.contains("-") ? 0.1 * Math.exp(4) : 20.0 / 6, withinPercentage(1));
    assertThat(models.reading(yaml.formatted(least)).scenario()).isPresent();
    assertThat(models.reading(yaml.formatted(0.98 * least)).scenario()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      distributed-source | singularity-removal | docs/singularity-removal.md
      distributed-source | peaceman | has no kernel
      radius: 50 m | radius: 5 km | too large
      [250 m, 244 m, 1020 m] | [450 m, 244 m, 1001 m] | too much for distributed-source
      1e-13 m2} | {principal: [1 D, 2 D, 3 D], rotation: [9, 0, 0]}, cross-terms: drop} | needs the tensor's cross terms
      1e-13 m2} | {principal: [1 D, 2 D, 3 D], rotation: [9, 0, 0]}} | mpfa-o
      """)
  void whatIsNotValidIsRefusedByName(String old, String replacement, String words) {
    assertRefused(new Models(scratch).reading(LAYER.replace(old, replacement)), words);
  }

  @Test
  void givenFactorsRingsAndFracturesAreRefused() throws IOException {
    assertRefused(
        beside(DECK.replace("OPEN 2* 0.2 /", "OPEN 1* 12 0.2 /")).reading(BOTH),
        "given connection factor");
    assertRefused(
        beside(DECK).reading(BOTH + "observations: {O: {at: [1 m, 1 m, 1 m]}}"),
        "outside the grid");
    assertRefused(spreadExample(Example.PUMPING_TEST), "radial grid");
    assertRefused(spreadExample(Example.FRACTURED_WATERFLOOD), "dual porosity");
  }

  private Reading spreadExample(Example example) throws IOException {
    return new Models(scratch)
        .reading(
            Files.readString(example.copyTo(scratch))
                .replaceFirst(
                    "type: producer(,|\\s+)", "type: producer$1inflow: distributed-source$1"));
  }

  private static void assertRefused(Reading reading, String words) {
    assertThat(reading.scenario()).isEmpty();
    assertThat(reading.problems())
        .filteredOn(problem -> problem.severity() == Problem.Severity.ERROR)
        .singleElement()
        .asString()
        .contains("case.yaml:", words);
  }
}
