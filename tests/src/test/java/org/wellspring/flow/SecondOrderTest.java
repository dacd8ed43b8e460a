package org.wellspring.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.run.Example;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;
import org.wellspring.testing.DeckRun;
import org.wellspring.testing.SummaryTable;

/** The second-order scheme through scenarios, against exact answers and its own bounds. */
class SecondOrderTest {
  private static final Map<String, String> SHARP = Map.of("scheme", "second-order");

  @TempDir Path folder;

  /** A sealed column of 100 m, with quadratic curves between 0 and 1. */
  private static ScenarioBuilder column(double[] saturation, double viscosityRatio) {
    return Simulation.builder("column")
        .cartesianGrid(1, 1, saturation.length, 10, 10, 100)
        .rock(0.2, 1000 * MILLIDARCY)
        .water(1000, CENTIPOISE, 1e-9 / BAR)
        .oil(800, viscosityRatio * CENTIPOISE, 1e-9 / BAR)
        .coreyCurves(0, 0, 2, 2)
        .initialPressure(100 * BAR)
        .set("initial.water-saturation.layers", saturation)
        .set("transport", SHARP);
  }

  /** The same with a pore volume of water from the top in 100 days, and no gravity. */
  private static ScenarioBuilder flooded(double[] saturation, double viscosityRatio, int days) {
    return column(saturation, viscosityRatio)
        .set("gravity", false)
        .set("boundaries.in", Map.of("side", "top", "rate", "20 m3/day"))
        .set("boundaries.out", Map.of("side", "bottom", "pressure", "100 bar"))
        .period(Duration.ofDays(days), 1);
  }

  private static double[] end(ScenarioBuilder scenario) {
    try (Simulation run = scenario.build()) {
      run.run();
      return run.field("water-saturation").values();
    }
  }

  private static double[] cells(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static double fraction(double s, double ratio) {
    return ratio * s * s / (ratio * s * s + (1 - s) * (1 - s));
  }

  /**
   * The entropy solution: after a step from 1 down to 0, the integral of u up to x is the least of
   * x u - t f(u) over the states between, less a constant.
   */
  private static double integral(DoubleUnaryOperator flux, double x, double time) {
    return IntStream.rangeClosed(0, 4000)
        .mapToDouble(k -> x * k / 4000 - time * flux.applyAsDouble(k / 4000.0))
        .min()
        .orElseThrow();
  }

  /** The mean error against the entropy solution of a step from 1 to 0 at a place. */
  private static double error(double[] got, DoubleUnaryOperator flux, double place, double time) {
    double sum = 0;
    for (int cell = 0; cell < got.length; cell++) {
      double near = integral(flux, cell / (double) got.length - place, time);
      double far = integral(flux, (cell + 1.0) / got.length - place, time);
      sum += Math.abs(got[cell] / got.length - (far - near));
    }
    return sum;
  }

  @ParameterizedTest
  @ValueSource(strings = {"minmod", "van-leer", "monotonized-central", "superbee"})
  void everyLimiterFindsTheEntropySolution(String limiter) {
    double[] got = end(flooded(new double[400], 2, 50).set("transport.limiter", limiter));

    assertThat(error(got, s -> fraction(s, 2), 0, 0.5))
        .isLessThan((limiter.equals("minmod") ? 1 : 0.5) / 400);

    assertThat(IntStream.range(1, 400).filter(cell -> got[cell] > got[cell - 1] + 1e-7)).isEmpty();
  }

  @Test
  void waterFallsThroughOilInTwoShocks() {
    double[] got = end(column(cells(400, k -> k < 200 ? 1 : 0), 2).period(Duration.ofDays(100), 1));

    double speed = 1000 * MILLIDARCY * 200 * 9.80665 / (2 * CENTIPOISE * 0.2 * 100);
    DoubleUnaryOperator flux = s -> fraction(s, 2) * (1 - s) * (1 - s);
    assertThat(error(got, flux, 0.5, speed * 100 * DAY)).isLessThan(1e-3);
  }

  @Test
  void waterBeyondTheMobileRangeStripsNoResidualOil() {
    double[] got =
        end(flooded(cells(60, k -> k < 20 ? 1 : 0.1), 1, 30).coreyCurves(0.2, 0.3, 1, 1));

    assertThat(Arrays.stream(got, 20, 60).max().orElseThrow()).isBetween(0.699, 0.7 + 1e-7);
  }

  /**
   * Each rock starts at the same fractional flow of 1/2, and nothing may change below the front.
   */
  @Test
  void aChangeOfCurvesMakesNoSlope() {
    Map<String, Object> wet = Map.of("kind", "corey", "connate-water", 0.4);
    Map<String, Object> dry = Map.of("kind", "corey", "residual-oil", 0.4);
    int[] set = IntStream.range(0, 90).map(k -> k / 3 % 3 + 1).toArray();
    double[] start = cells(90, k -> 0.7 - 0.2 * (set[k] - 1));
    ScenarioBuilder scenario =
        flooded(start, 1, 5)
            .set("curves", List.of(wet, Map.of("kind", "corey"), dry))
            .set("rock.curve-set.layers", set);

    assertThat(Arrays.copyOfRange(end(scenario), 45, 90))
        .containsExactly(Arrays.copyOfRange(start, 45, 90), within(1e-7));
  }

  /** With straight curves and equal viscosities, a drop of oil drifts with the water unchanged. */
  @Test
  void theOrderIsTwoAcrossAnUnevenGrid() throws IOException {
    assertThat(Math.log(dropError(40) / dropError(80)) / Math.log(2)).isGreaterThan(1.8);
  }

  private double dropError(int count) throws IOException {
    double growth = Math.pow(3, 1.0 / count);
    double[] edge = cells(count + 1, k -> 50 * (Math.pow(growth, k) - 1));
    double[] at = cells(count, k -> (edge[k] + edge[k + 1]) / 2);
    DoubleBinaryOperator drop = (x, y) -> 1 - 0.5 * Math.exp(-(x * x + y * y) / 200);
    List<String> start =
        IntStream.range(0, count * count)
            .mapToObj(k -> "" + drop.applyAsDouble(at[k % count] - 40, at[k / count] - 40))
            .toList();
    ScenarioBuilder scenario =
        Simulation.builder("drop")
            .set("gravity", false)
            .cartesianGrid(count, count, 1, 100, 100, 1)
            .set("grid.growth", List.of(growth, growth, 1))
            .rock(0.2, 1000 * MILLIDARCY)
            .water(1000, CENTIPOISE, 1e-9 / BAR)
            .oil(1000, CENTIPOISE, 1e-9 / BAR)
            .coreyCurves(0, 0, 1, 1)
            .initialPressure(100 * BAR)
            .set("initial.water-saturation.file", Files.write(folder.resolve("s.txt"), start))
            .set("boundaries.a", Map.of("side", "x-min", "flux", "0.2 m/day"))
            .set("boundaries.b", Map.of("side", "x-max", "flux", "-0.2 m/day"))
            .set("boundaries.c", Map.of("side", "y-min", "flux", "0.1 m/day"))
            .set("boundaries.d", Map.of("side", "y-max", "flux", "-0.1 m/day"))
            .set("coupling", Map.of("tolerance", 1e-5, "fixed-step", "5 day"))
            .set("transport", SHARP)
            .period(Duration.ofDays(20), 1);
    double[] got = end(scenario);
    double[] exact =
        cells(count * count, k -> drop.applyAsDouble(at[k % count] - 60, at[k / count] - 50));
    return Arrays.stream(cells(got.length, k -> Math.abs(got[k] - exact[k]))).sum() / got.length;
  }

  /**
   * The innermost ring is flushed ten million times. The front is at r^2 = t f'(S) q / (pi h phi).
   */
  @Test
  @Timeout(60)
  void theCentreOfARadialGridDoesNotSetTheStep() {
    ScenarioBuilder scenario =
        Simulation.builder("radial")
            .set("grid", Map.of("kind", "radial", "rings", 140, "thickness", "10 m"))
            .set("grid", Map.of("inner-radius", "0.1 m", "outer-radius", "200 m"))
            .rock(0.2, 1000 * MILLIDARCY)
            .water(1000, CENTIPOISE, 1e-6 / BAR)
            .oil(800, 2 * CENTIPOISE, 1e-5 / BAR)
            .coreyCurves(0, 0, 2, 2)
            .initialPressure(100 * BAR)
            .set("wells.I", Map.of("type", "injector", "water-rate", "100 m3/day"))
            .set("boundaries.out", Map.of("side", "outer", "pressure", "100 bar"))
            .set("transport", SHARP)
            .period(Duration.ofDays(700), 1);
    double[] got = end(scenario);

    double[] pores = cells(141, ring -> 2 * Math.PI * 0.01 * (Math.pow(2000, ring / 70.0) - 1));
    double[] water = cells(141, ring -> integral(s -> fraction(s, 2), pores[ring], 70_000));
    double[] miss =
        cells(140, k -> Math.abs(got[k] * (pores[k + 1] - pores[k]) - water[k + 1] + water[k]));
    assertThat(Arrays.stream(miss).sum() / 70_000).isLessThan(0.03);
  }

  /** With pc = 40 (1 - S) bar, explicit steps would last 0.3 s. Rest needs dS/dz = drho g / pc. */
  @Test
  @Timeout(60)
  void strongCapillarityComesToRest() {
    ScenarioBuilder scenario =
        column(cells(100, k -> k < 50 ? 0.9 : 0.1), 2)
            .cartesianGrid(1, 1, 100, 10, 10, 10)
            .set("curves", List.of(straightCurves("40 bar")))
            .period(Duration.ofDays(3650), 10);

    assertThat(end(scenario))
        .containsExactly(
            cells(100, k -> 0.5 + 200 * 9.80665 / 40e5 * 0.1 * (k - 49.5)), within(1e-6));
  }

  private static Map<String, Object> straightCurves(String entry) {
    return Map.of(
        "kind", "table",
        "water-saturation", List.of(0, 1),
        "krw", List.of(0, 1),
        "kro", List.of(1, 0),
        "capillary-pressure", List.of(entry, "0 bar"));
  }

  @Test
  void threadsChangeNoBit() throws IOException {
    String yaml =
        Files.readString(Example.SECOND_ORDER.copyTo(folder))
            .replace("[40, 1, 8]", "[40, 16, 8]")
            .replace("water-contact: 2100 m", "water-contact: 2011 m")
            .replace("400 day, reports: 40", "4 day");
    Path file = Files.writeString(folder.resolve("wide.yaml"), yaml);

    DeckRun one = DeckRun.of(file, folder.resolve("one"), "--threads", "1").completed();
    DeckRun two = DeckRun.of(file, folder.resolve("two"), "--threads", "2").completed();

    assertThat(two.directory().resolve("summary.csv"))
        .hasSameBinaryContentAs(one.directory().resolve("summary.csv"));
  }

  @Test
  void eggRunsFromThreeLinesAndKeepsItsMass() throws IOException {
    Path deck = Path.of("../../shared/cases/egg/EGG.DATA").toAbsolutePath();
    assumeTrue(Files.exists(deck), "the public decks are not beside the project");
    String yaml = "format: 1\ndeck: " + deck + "\ntransport: {scheme: second-order}\n";
    Path file = Files.writeString(folder.resolve("egg.yaml"), yaml);

    DeckRun run = DeckRun.of(file, folder.resolve("out")).completed();

    assertThat(run.json().number("massBalanceError")).isLessThan(1e-8);
    double upwind = SummaryTable.read(deck.resolveSibling("EGG.csv")).last("FOPT");
    assertThat(run.summary().last("FOPT")).isBetween(upwind, 1.05 * upwind);
  }
}
