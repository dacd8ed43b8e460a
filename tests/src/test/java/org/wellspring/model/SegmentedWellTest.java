package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Si;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class SegmentedWellTest {
  private static final String ROCK =
      """
      format: 1
      start: 2030-01-01
      grid: {kind: cartesian, cells: [5, 3, 2], size: [500 m, 300 m, 20 m], top: 2000 m}
      rock: {porosity: 0.25, permeability: 2 D, compressibility: 5e-4 1/bar}
      fluid:
        water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
        oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar, volume-factor: 1.1}
      curves: {kind: table, water-saturation: [0.2, 1], krw: [0, 1], kro: [1, 0]}
      initial: {pressure: 200 bar, datum: 2000 m, water-contact: 2010 m}
      """;

  private static final String DECK =
      """
      RUNSPEC
      DIMENS
       5 3 2 /
      OIL
      WATER
      START
       1 JAN 2030 /
      GRID
      DX
       30*100 /
      DY
       30*100 /
      DZ
       30*10 /
      TOPS
       15*2000 /
      PORO
       30*0.25 /
      PERMX
       30*2000 /
      PERMY
       30*2000 /
      PERMZ
       30*2000 /
      PROPS
      PVTW
       200 1 4e-5 0.5 0 /
      PVCDO
       200 1.1 1e-4 3 0 /
      DENSITY
       850 1000 1 /
      ROCK
       200 5e-4 /
      SWOF
       0.2 0 1 0
       1 1 0 0 /
      SOLUTION
      EQUIL
       2000 200 2010 /
      SCHEDULE
      WELSPECS
       P G 1 1 2005 OIL /
      /
      COMPDAT
       P 1 1 1 1 OPEN 2* 0.2 3* X /
       P 2 1 1 1 OPEN 2* 0.2 3* X /
       P 3 1 1 1 OPEN 2* 0.2 3* X /
      -- connections
      /
      -- segments
      WCONPROD
       P OPEN LRAT 3* 1500 1* 50 /
      /
      TSTEP
       2*2 /
      -- midway
      TSTEP
       2*2 /
      """;

  /** The stem has a valve at 2205 m; the branch leaves at 2055 m, toward y. */
  private static final String SEGMENTS =
      """
      WELSEGS
       P 2005 2005 1e-9 ABS HFA /
       2 2 1 1 2055 2005 0.08 1e-4 /
       3 3 1 2 2155 2005 0.08 1e-4 /
       4 4 1 3 2205 2005 0.08 1e-4 /
       5 5 1 4 2205.00001 2005 0.08 1e-4 /
       6 6 1 5 2255 2005 0.08 1e-4 1* 0.502655 /
       7 7 2 2 2155 2005 0.06 1e-4 /
       8 8 2 7 2255 2005 0.06 1e-4 1* 0.424115 /
      /
      COMPSEGS
       P /
       1 1 1 1 2005 2105 /
       2 1 1 1 2105 2205 /
       3 1 1 1 2205 2305 /
       1 2 1 2 2105 2205 /
       1 3 1 2 2205 2305 /
      /
      WSEGVALV
       P 5 0.7 3.14159265e-4 0 /
      /
      """;

  private static final String WELL =
      """
      wells:
        P:
          trajectory: [[0 m, 50 m, 2005 m], [300 m, 50 m, 2005 m]]
          branches:
            side: {from: 2055 m, trajectory: [[50 m, 300 m, 2005 m]], perforations: [[2105 m, 2305 m]]}
          segments:
            diameter: 0.08 m
            roughness: 0.1 mm
            sections: [{branch: side, diameter: 0.06 m}]
            valves: {V: {at: 2205 m, diameter: 20 mm%s}}
      """;

  @TempDir Path scratch;

  private static void assertAlike(SummaryTable got, SummaryTable expected) {
    for (String name : List.of("WBHP:P", "FOPR", "FOPT")) {
      assertThat(got.column(name))
          .as(name)
          .containsExactly(expected.column(name), within(1e-6 * expected.last(name)));
    }
  }

  @Test
  void branchesAndValvesGiveTheNumbersOfTheirDeck() {
    String deck =
        DECK.replace(
                "-- connections", " P 1 2 1 1 OPEN 2* 0.2 3* Y /\n P 1 3 1 1 OPEN 2* 0.2 3* Y /")
            .replace("-- segments", SEGMENTS)
            .replace("-- midway", "WSEGVALV\n P 5 0.7 3.14159265e-5 0 /\n/");
    SummaryTable expected = DeckRun.ofText(deck, scratch).completed().summary();
    String controls =
        """
            type: producer
            liquid-rate: 1500 m3/day
            bhp: 50 bar
        schedule:
          - {duration: 4 day, reports: 2}
          - {duration: 4 day, reports: 2, wells: {P: {valves: {V: 0.1}}}}
        """;
    Models models = new Models(scratch);
    assertAlike(models.run(ROCK + WELL.formatted("") + controls).summary(), expected);
    models.save("PLAIN.DATA", DECK);
    assertAlike(
        models
            .run("format: 1\ndeck: PLAIN.DATA\n" + WELL.formatted(", changes: [[2030-01-05, 0.1]]"))
            .summary(),
        expected);
  }

  @Test
  void theSummaryTakesSegmentsByWellAndNumber() {
    String controls =
        """
            type: producer
            liquid-rate: 1500 m3/day
        schedule: [{duration: 0.1 day}]
        output: {summary: [SPR:P:1, SPRD:P]}
        """;
    SummaryTable summary = new Models(scratch).run(ROCK + WELL.formatted("") + controls).summary();
    assertThat(summary.last("SPR:P:1")).isCloseTo(summary.last("WBHP:P"), within(1e-6));
    assertThat(summary.last("SPRD:P:2")).isPositive();
  }

  @Test
  void aDecksCellsTakeSegmentsAsTheirTrajectoryDoes() {
    Models models = new Models(scratch);
    models.save("PLAIN.DATA", DECK);
    String yaml = "format: 1\ndeck: PLAIN.DATA\nwells: {P: {%s segments: {max-length: 30 m}}}";
    WellSetting cells = models.read(yaml.formatted("")).wells().get(0).settings().get(0);
    WellSetting path =
        models
            .read(yaml.formatted("trajectory: [[0 m, 50 m, 2005 m], [300 m, 50 m, 2005 m]],"))
            .wells()
            .get(0)
            .settings()
            .get(0);
    assertThat(cells.segments().all()).hasSize(11);
    assertThat(cells.segments().all().stream().mapToDouble(segment -> segment.volume()).sum())
        .isCloseTo(Math.PI * 0.01 * 300, within(1e-9));
    assertThat(cells)
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) -> a.equals(b) || Math.abs(a - b) <= 1e-12 * Math.abs(a), Double.class)
        .isEqualTo(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Q: {segments: {}} | no well Q
      P: {skin: 2} | only a new path
      P: {bhp: 90 bar} | is not known
      P: {perforations: []} | needs the well's path
      P: {trajectory: [[0 m, 50 m, 1990 m], [90 m, 50 m, 2005 m]]} | open outside the grid
      P: {segments: {valves: {V: {at: 2100 m, diameter: 9 mm, changes: [[3 day, 0]]}}}} | no report at this time
      """)
  void aMistakeBesideADeckIsLocated(String well, String words) {
    Models models = new Models(scratch);
    models.save("PLAIN.DATA", DECK);
    assertThat(models.reading("format: 1\ndeck: PLAIN.DATA\nwells: {" + well + "}").problems())
        .singleElement()
        .asString()
        .contains("case.yaml:3:", words);
  }

  @Test
  void nozzlesEvenOutTheInflowAtTheCostOfTheirVelocityHead() throws IOException {
    String yaml =
        ROCK
            + """
        wells:
          P:
            type: producer
            trajectory: [[0 m, 150 m, 2005 m], [500 m, 150 m, 2005 m]]
            reservoir-rate: 1500 m3/day
            segments: {diameter: 0.08 m %s}
        schedule: [{duration: 0.1 day}]
        """;
    Models models = new Models(scratch);
    double[] bare = profile(models.run(yaml.formatted("")), "OPENING", "OIL INFLOW (SM3/DAY/M)");
    assertThat(bare[0] / bare[4]).isGreaterThan(2);
    DeckRun fitted = models.run(yaml.formatted(", nozzles: [{diameter: 2.5 mm, spacing: 10 m}]"));
    double[] even = profile(fitted, "OPENING", "OIL INFLOW (SM3/DAY/M)");
    assertThat(even[0] / even[4]).isBetween(1.0, 1.1);
    double before = profile(fitted, "VALVE", "PRESSURE (BARSA)")[0];
    double factor = 1.1 * Math.exp(1e-4 * (200 - before));
    double water = profile(fitted, "OPENING", "WATER INFLOW (SM3/DAY/M)")[0];
    double volume = factor * even[0] + Math.exp(4e-5 * (200 - before)) * water;
    double density = (850 * even[0] + 1000 * water) / volume;
    double speed = 10 * volume / Si.DAY / (Math.PI * 0.00125 * 0.00125);
    double loss = before - profile(fitted, "NODE", "PRESSURE (BARSA)")[1];
    assertThat(loss)
        .isCloseTo(density * speed * speed / (2 * 0.7 * 0.7) / 1e5, withinPercentage(0.01));
  }

  private static double[] profile(DeckRun run, String kind, String column) throws IOException {
    List<String> lines = Files.readAllLines(run.directory().resolve("well-profiles.csv"));
    int at = List.of(lines.get(0).split(",")).indexOf(column);
    return lines.stream()
        .filter(line -> line.contains(",P," + kind))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[at]))
        .toArray();
  }
}
