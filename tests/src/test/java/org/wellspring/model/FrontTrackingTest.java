package org.wellspring.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

class FrontTrackingTest {
  /** Water enters 100 m of rock at 1 m/day in its pores. */
  private static final String CHANNEL =
      """
      format: 1
      gravity: false
      grid: {kind: cartesian, cells: [50, 1, 1], size: [100 m, 10 m, 10 m]}
      rock: {porosity: 0.2, permeability: 1 D}
      fluid: {water: {viscosity: 1 cP}, oil: {viscosity: 3 cP}}
      curves: {kind: corey}
      initial: {pressure: 100 bar}
      boundaries:
        in: {side: x-min, flux: 0.2 m/day}
        out: {side: x-max, pressure: 100 bar}
      transport: {scheme: front-tracking}
      """;

  /** The same with f = s / (4 - 3 s), which is convex. */
  private static final String CONVEX =
      CHANNEL
          .replace("3 cP", "0.25 cP")
          .replace("corey", "corey, water-exponent: 1, oil-exponent: 1");

  private static final String OPEN_SQUARE =
      """
      format: 1
      gravity: false
      grid: {kind: cartesian, cells: [41, 41, 1], size: [82 m, 82 m, 5 m]}
      rock: {porosity: 0.2, permeability: 1 D}
      fluid: {water: {viscosity: 1 cP}, oil: {viscosity: 1 cP}}
      curves: {kind: corey}
      initial: {pressure: 100 bar}
      boundaries:
        west: {side: x-min, pressure: 100 bar}
        east: {side: x-max, pressure: 100 bar}
        south: {side: y-min, pressure: 100 bar}
        north: {side: y-max, pressure: 100 bar}
      """;

  /** In the channel, the shock has the height 1/2. */
  private static final double WELGE_SPEED = 1.5;

  @TempDir Path scratch;

  private Models models() {
    return new Models(scratch);
  }

  private static SummaryTable fronts(DeckRun run) {
    return SummaryTable.read(run.directory().resolve("fronts.csv"));
  }

  /** A column of the fronts at one time. */
  private static double[] at(DeckRun run, double time, String column) {
    SummaryTable table = fronts(run);
    double[] times = table.column("TIME");
    double[] values = table.column(column);
    return IntStream.range(0, times.length)
        .filter(row -> times[row] == time)
        .mapToDouble(row -> values[row])
        .toArray();
  }

  private static double[] places(DeckRun run, double time) {
    return Arrays.stream(at(run, time, "X (M)")).distinct().toArray();
  }

  private void save(String name, int count, IntToDoubleFunction value) {
    models()
        .save(
            name,
            IntStream.range(0, count)
                .mapToObj(cell -> Double.toString(value.applyAsDouble(cell)))
                .collect(Collectors.joining("\n")));
  }

  @Test
  void aFrontKeepsWelgesSpeedThroughUnevenCellsAndArrivesAtOnce() {
    DeckRun run =
        models()
            .run(
                CHANNEL.replace("10 m]}", "10 m], growth: [1.03, 1, 1]}")
                    + "schedule: [{duration: 66 day, reports: 3}, {duration: 2 day, reports: 2}]");

    for (double time : new double[] {22, 44}) {
      assertThat(places(run, time))
          .containsExactly(new double[] {WELGE_SPEED * time}, within(0.01));
    }
    assertThat(run.summary().at("XWPT:out", 66)).isZero();
    assertThat(run.summary().at("XWPR:out", 68) / 20).isBetween(0.75, 0.8);
  }

  /** The jump from 1 to 1/2 runs at 1.6, that from 1/2 to 0 at 0.4, and the two as one at 1. */
  @Test
  void aFrontFromTheBoundaryOvertakesOneFromTheInitialState() {
    save("water.txt", 50, cell -> cell < 15 ? 0.5 : 0);
    DeckRun run =
        models()
            .run(
                CONVEX.replace(
                        "{pressure: 100 bar}",
                        "{pressure: 100 bar, water-saturation: {file: water.txt}}")
                    + "schedule: [{duration: 13 day}, {until: 50 day}]");

    assertThat(places(run, 13)).containsExactly(new double[] {20.8, 35.2}, within(0.01));
    assertThat(places(run, 50)).containsExactly(new double[] {65}, within(0.05));
  }

  /** In the fan, f'(s) = 4 / (4 - 3 s)^2 is the distance from where the front stood, over time. */
  @Test
  void aReversedFrontOpensIntoAFan() {
    DeckRun run =
        models()
            .run(
                CONVEX
                    + """
                    schedule:
                      - {duration: 51 day}
                      - {duration: 20 day, boundaries: {in: {flux: -0.2 m/day}}}
                    output: {summary: ["BWSAT:16,1,1"]}
                    """);

    assertThat(places(run, 71)).containsExactly(new double[] {80}, within(0.01));
    assertThat(run.summary().last("BWSAT:16,1,1")).isCloseTo(2.0 / 3, within(0.03));
  }

  /** Both rocks have a shock at f = 3/4; the second has half the mobile range. */
  @Test
  void aFrontChangesItsHeightAndSpeedInAnotherRock() {
    save("sets.txt", 50, cell -> cell < 15 ? 1 : 2);
    DeckRun run =
        models()
            .run(
                CHANNEL
                        .replace("1 D}", "1 D, curve-set: {file: sets.txt}}")
                        .replace(
                            "{kind: corey}",
                            "[{kind: corey}, {kind: corey, connate-water: 0.3, residual-oil: 0.2}]")
                    + "schedule: [{duration: 35 day}]");

    assertThat(places(run, 35))
        .containsExactly(new double[] {30 + 15 * 2 * WELGE_SPEED}, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "0.5, 0.25", "1, 0.25"})
  void aWellStartsAClosedCircle(double exponent, double cells) {
    DeckRun run =
        models()
            .run(
                OPEN_SQUARE
                    + """
                    wells: {INJ: {type: injector, cell: [21, 21], water-rate: 100 m3/day}}
                    transport: {scheme: front-tracking, shape-exponent: %s}
                    schedule: [{duration: 10 day}]
                    """
                        .formatted(exponent));

    double radius = Math.sqrt(1000 * (1 + Math.sqrt(2)) / 2 / Math.PI);
    double[] x = at(run, 10, "X (M)");
    double[] y = at(run, 10, "Y (M)");
    assertThat(at(run, 10, "FRONT")).hasSizeGreaterThan(60).containsOnly(1);
    assertThat(new double[] {x[0], y[0]}).containsExactly(x[x.length - 1], y[y.length - 1]);
    for (int point = 0; point < x.length; point++) {
      assertThat(Math.hypot(x[point] - 41, y[point] - 41)).isCloseTo(radius, within(2 * cells));
    }
  }

  @Test
  void theFrontsOfTwoWellsMerge() {
    DeckRun run =
        models()
            .run(
                OPEN_SQUARE
                    + """
                    wells:
                      A: {type: injector, cell: [18, 21], water-rate: 50 m3/day}
                      B: {type: injector, cell: [23, 22], water-rate: 50 m3/day}
                    transport: {scheme: front-tracking}
                    schedule: [{duration: 0.5 day}, {until: 10 day}]
                    """);

    assertThat(at(run, 0.5, "FRONT")).containsOnly(1, 2);
    assertThat(at(run, 10, "FRONT")).containsOnly(1);
  }

  /**
   * The saturations alone sum to the water in place, as far as the fluids fill the pores. With
   * compressible oil they do so only to the tolerance of the coupling.
   */
  @ParameterizedTest
  @CsvSource({"0, 1e-7, 1e-3", "2e-4, 0.01, 1"})
  void roughRockAndChangingWellsKeepMassAndBounds(
      double oil, double tolerance, double cubicMetres) {
    save("pores.txt", 400, cell -> cell % 20 == 9 && cell / 20 > 5 && cell / 20 < 13 ? 0 : 0.2);
    Path file =
        models()
            .save(
                "rough.yaml",
                """
                format: 1
                grid: {kind: cartesian, cells: [20, 20, 1], size: [200 m, 200 m, 5 m]}
                rock:
                  porosity: {file: pores.txt}
                  permeability: {lognormal: {median: 300 mD, sigma: 1.5, correlation: 30 m, seed: 3}}
                fluid:
                  water: {density: 1000 kg/m3, viscosity: 1 cP}
                  oil: {density: 800 kg/m3, viscosity: 5 cP, compressibility: %s 1/bar}
                curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
                initial: {pressure: 200 bar}
                wells:
                  A: {type: injector, cell: [4, 9], water-rate: 50 m3/day}
                  B: {type: producer, cell: [17, 12], bhp: 180 bar}
                transport: {scheme: front-tracking}
                coupling: {tolerance: %s}
                output: {summary: [FWIP]}
                schedule:
                  - {duration: 100 day, reports: 4}
                  - {duration: 10 day, wells: {A: {status: shut}}}
                  - duration: 200 day
                    reports: 8
                    wells:
                      A: {type: producer, status: open, bhp: 180 bar}
                      B: {type: injector, water-rate: 50 m3/day}
                """
                    .formatted(oil, tolerance));
    try (Simulation flood = Simulation.load(file)) {
      while (!flood.isFinished()) {
        flood.step();
        double[] water = flood.field("water-saturation").values();
        DoubleSummaryStatistics active =
            Arrays.stream(water).filter(Double::isFinite).summaryStatistics();
        assertThat(active.getMin()).isGreaterThan(0.197);
        assertThat(active.getMax()).isLessThan(0.803);
        double atStart = 100 * 0.2 * active.getCount();
        double expected = atStart + flood.summary("FWIT") - flood.summary("FWPT");
        assertThat(100 * active.getSum()).isCloseTo(expected, within(cubicMetres));
        assertThat(flood.summary("FWIP")).isCloseTo(expected, within(1e-8));
      }
      assertThat(flood.summary("WWPT:A")).isPositive();
    }
  }

  @Test
  void theFileIsInTheCasesUnitsAndGoesWithTheNextRun() {
    String schedule = "schedule: [{duration: 10 day}]\noutput: {units: field, vtk: true}";
    DeckRun run = models().run(CHANNEL + schedule);

    assertThat(fronts(run).names())
        .containsExactly("TIME", "FRONT", "X (FT)", "Y (FT)", "DEPTH (FT)");
    assertThat(fronts(run).last("X (FT)")).isCloseTo(15 / 0.3048, within(0.05));
    assertThat(run.directory().resolve("vtk/series.pvd")).content().contains("fronts-0001.vtu");

    models().run(CHANNEL.replace("front-tracking", "upwind") + schedule);

    assertThat(run.directory().resolve("fronts.csv")).doesNotExist();
    assertThat(run.directory().resolve("vtk/fronts-0001.vtu")).doesNotExist();
  }

  @Test
  void aBoundaryThatFeedsEveryCellIsRefused() {
    String yaml = CHANNEL.replace("x-min", "bottom") + "schedule: [{duration: 1 day}]";

    assertThat(models().reading(yaml).problems())
        .singleElement()
        .asString()
        .contains("cannot handle the boundary 'in' across an axis with one cell", "second-order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[5, 2, 2] | false | | a grid of three dimensions",
        "[5, 1, 2] | true | | gravity between layers",
        "[5, 1, 1] | false | , capillary-pressure: {entry-pressure: 1 bar, pore-size-index: 2} | capillary pressure"
      })
  void whatItCannotHandleIsRefusedByName(
      String cells, boolean gravity, String curves, String cause) {
    String yaml =
        CHANNEL
                .replace("[50, 1, 1]", cells)
                .replace("gravity: false", "gravity: " + gravity)
                .replace("1 cP", "1 cP, density: 1000 kg/m3")
                .replace("3 cP", "3 cP, density: 800 kg/m3")
                .replace("corey", "corey" + Objects.toString(curves, ""))
            + "schedule: [{duration: 1 day}]";

    assertThat(models().reading(yaml).problems())
        .singleElement()
        .asString()
        .contains("case.yaml:11", "front-tracking cannot handle " + cause, "upwind");
  }
}
