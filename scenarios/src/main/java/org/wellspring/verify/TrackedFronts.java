package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** The cases of Lötstedt (1982), in a square of 100 m that holds 10,000 m3 of pores. */
final class TrackedFronts {
  private static final double SIDE = 100;
  private static final double PORE_VOLUME = 10_000;

  /** The swept share of a five-spot at breakthrough, for a mobility ratio of one. */
  private static final double AREAL_SWEEP = 0.717770;

  private TrackedFronts() {}

  /** With f = s^2, water at 1 m/day is Burgers' equation at 2 m/day, whose shock has half that. */
  static List<Comparison> burgers() {
    int cells = 40;
    double[] start = new double[3 * cells];
    Arrays.setAll(start, cell -> cell % cells < 8 ? 1 : 0);
    ScenarioBuilder scenario =
        withFraction(channel(cells, 3, 1), s -> s * s)
            .set("coupling.tolerance", 1e-11)
            .period(Duration.ofDays(61), 1);
    try (Simulation flood = from(start, scenario)) {
      flood.run();
      double[] got = flood.field("water-saturation").values();
      double[] exact = new double[got.length];
      Arrays.setAll(exact, cell -> Math.max(0, Math.min(1, 81 / SIDE * cells - cell % cells)));
      double moved = SIDE * Arrays.stream(got).average().orElseThrow() - 20;
      return List.of(
          new Comparison("speed of the shock", 0.5, moved / 61 / 2, 1e-10),
          Comparison.worst("saturation furthest from exact", exact, got, 1e-10));
    }
  }

  /** At a constant total mobility, the front follows the streamlines of a single phase. */
  static List<Comparison> fiveSpot() {
    int cells = 40;
    double shock = Math.sqrt(1.0 / 3);
    Control injection =
        Control.injector(Component.WATER, 1000 * BAR)
            .withRate(Component.WATER, PORE_VOLUME / (1000 * DAY));
    ScenarioBuilder scenario =
        withFraction(square(cells, cells, 1), s -> s * s / (s * s + 0.5 * (1 - s) * (1 - s)))
            .initialWaterSaturation(0)
            .well("I", 1, 1, injection)
            .well("P", cells, cells, Control.producer(100 * BAR))
            .period(Duration.ofDays(500), 1)
            .period(Duration.ofDays(100), 100);
    try (Simulation flood = scenario.build()) {
      flood.step();
      double ahead = wettestAhead(flood.field("water-saturation"), shock / 2);
      while (flood.summary("FWPR") < 0.01 * flood.summary("FWIR") && !flood.isFinished()) {
        flood.step();
      }
      return List.of(
          Comparison.relative(
              "injected at a water cut of 1 % (PV)",
              AREAL_SWEEP / ((1 + 1 / shock) / 2), flood.time() / (1000 * DAY), 0.03),
          new Comparison("most water ahead of the front", 0, ahead, 1e-12));
    }
  }

  /** The highest saturation of the cells that touch none above a level. */
  private static double wettestAhead(Field water, double level) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 1; i <= water.nx(); i++) {
      for (int j = 1; j <= water.ny(); j++) {
        boolean reached = false;
        for (int a = Math.max(1, i - 1); a <= Math.min(water.nx(), i + 1); a++) {
          for (int b = Math.max(1, j - 1); b <= Math.min(water.ny(), j + 1); b++) {
            reached |= water.at(a, b, 1) > level;
          }
        }
        most = reached ? most : Math.max(most, water.at(i, j, 1));
      }
    }
    return most;
  }

  /** A wave on a front grows as exp(k x (M - 1)/(M + 1)) while it is low. */
  static List<Comparison> bump() {
    List<Comparison> comparisons = new ArrayList<>();
    for (int oilViscosity : new int[] {2, 10}) {
      double shock = 1 / Math.sqrt(1 + oilViscosity);
      double ratio = 2 * (1 - shock);
      comparisons.add(
          Comparison.relative(
              String.format(Locale.ROOT, "log of the bump's growth at M = %.3f", ratio),
              2 * Math.PI / SIDE * 40 * (ratio - 1) / (ratio + 1),
              Math.log(growth(oilViscosity, shock)),
              0.2));
    }
    return comparisons;
  }

  /** That of one wave across the square, 5 m high, while its front moves from 30 m to 70 m. */
  private static double growth(double oilViscosity, double shock) {
    int cells = 40;
    double[] start = new double[cells * cells];
    for (int cell = 0; cell < start.length; cell++) {
      double front = cells * (0.3 + 0.05 * wave(cell / cells, cells));
      start[cell] = shock * Math.max(0, Math.min(1, front - cell % cells));
    }
    double days = 40 / ((1 + 1 / shock) / 2);
    ScenarioBuilder scenario =
        channel(cells, cells, oilViscosity)
            .coreyCurves(0, 0, 2, 2)
            .period(Duration.ofSeconds(Math.round(days * DAY)), 1);
    try (Simulation flood = from(start, scenario)) {
      flood.run();
      return height(flood.field("water-saturation").values(), cells, shock)
          / height(start, cells, shock);
    }
  }

  private static double wave(int row, int rows) {
    return -Math.cos(2 * Math.PI * (row + 0.5) / rows);
  }

  /** In proportion to the wave's part of the swept length of the rows. */
  private static double height(double[] water, int cells, double shock) {
    double sum = 0;
    for (int cell = 0; cell < water.length; cell++) {
      sum += Math.min(water[cell], shock) * wave(cell / cells, cells);
    }
    return sum;
  }

  private static ScenarioBuilder square(int nx, int ny, double oilViscosity) {
    return Simulation.builder("tracked")
        .cartesianGrid(nx, ny, 1, SIDE, SIDE, 5)
        .rock(0.2, 1000 * MILLIDARCY)
        .water(1000, CENTIPOISE, 0)
        .oil(800, oilViscosity * CENTIPOISE, 0)
        .initialPressure(100 * BAR)
        .set("gravity", false)
        .set("transport.scheme", "front-tracking");
  }

  /** Water enters along x at 1 m/day in the pores. */
  private static ScenarioBuilder channel(int nx, int ny, double oilViscosity) {
    return square(nx, ny, oilViscosity)
        .set("boundaries.in", Map.of("side", "x-min", "flux", "0.2 m/day"))
        .set("boundaries.out", Map.of("side", "x-max", "pressure", "100 bar"));
  }

  /** Curves that give equal viscosities a fractional flow, and a constant total mobility. */
  private static ScenarioBuilder withFraction(ScenarioBuilder scenario, DoubleUnaryOperator flow) {
    List<Double> rows = IntStream.rangeClosed(0, 200).mapToObj(row -> row / 200.0).toList();
    return scenario
        .set("curves.kind", "table")
        .set("curves.water-saturation", rows)
        .set("curves.krw", rows.stream().map(flow::applyAsDouble).toList())
        .set("curves.kro", rows.stream().map(s -> 1 - flow.applyAsDouble(s)).toList());
  }

  private static Simulation from(double[] water, ScenarioBuilder scenario) {
    try {
      Path file = Files.createTempFile("saturation", ".txt");
      try {
        Files.write(file, Arrays.stream(water).mapToObj(Double::toString).toList());
        return scenario.set("initial.water-saturation.file", file).build();
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
