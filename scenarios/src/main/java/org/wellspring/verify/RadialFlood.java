package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/**
 * The radial case of Laurent et al. (2021): water enters the middle of a square of oil 200 times as
 * viscous, and oil leaves its sides as it would in radial flow. Lengths are shares of the side.
 */
public final class RadialFlood {
  private static final double SIDE = 100;
  private static final double RATIO = 200;
  private static final double INJECTED = 0.05;
  private static final int DAYS = 100;
  private static final double RATE = INJECTED * SIDE * SIDE / (DAYS * DAY);
  private static final double SHOCK = 1 / Math.sqrt(1 + RATIO);
  private static final Map<String, String> FIVE_POINT = Map.of("scheme", "upwind");

  private final Field saturation;

  private RadialFlood(int nx, int ny, Map<String, String> scheme, int refresh) {
    double step = refresh * 0.9 * SIDE * SIDE / (nx * ny * RATE * steepestSlope());
    ScenarioBuilder scenario =
        Simulation.builder("radial")
            .cartesianGrid(nx, ny, 1, SIDE, SIDE, 1)
            .rock(1, 10_000 * MILLIDARCY)
            .water(1000, CENTIPOISE, 0)
            .oil(800, RATIO * CENTIPOISE, 0)
            .coreyCurves(0, 0, 2, 2)
            .initialPressure(100 * BAR)
            .initialWaterSaturation(0)
            .well(
                "I",
                nx / 2 + 1,
                ny / 2 + 1,
                Control.injector(Component.WATER, 1000 * BAR).withRate(Component.WATER, RATE))
            .set("transport", scheme)
            .set("transport.steps", "explicit")
            .set("pressure.mobility", "harmonic")
            .set("coupling.fixed-step", step + " s")
            .period(Duration.ofDays(DAYS), 1);
    for (String side : List.of("x-min", "x-max", "y-min", "y-max")) {
      scenario.set(
          "boundaries." + side,
          Map.of("side", side, "fluxes", outflow(side.startsWith("x") ? ny : nx)));
    }
    try (Simulation flood = scenario.build()) {
      flood.run();
      saturation = flood.field("water-saturation");
    }
  }

  /**
   * Against an independent solution of the same schemes.
   *
   * @param refresh the explicit steps for each pressure on square cells; the reference has 1
   */
  public static List<Comparison> checks(int refresh) {
    RadialFlood five = new RadialFlood(51, 51, FIVE_POINT, refresh);
    RadialFlood nine = new RadialFlood(51, 51, ninePoint("9p2s"), refresh);
    List<Comparison> all = new ArrayList<>();
    all.addAll(five.radii("51 x 51, five-point", 0.005, 0.416, 0.344));
    all.addAll(nine.radii("51 x 51, 9P2s", 0.005, 0.366, 0.368));
    all.add(
        new Comparison(
            "five-point: spread of the radii, capped at 0.15",
            0.15,
            Math.min(0.15, five.spread()),
            0));
    all.add(new Comparison("9P2s: spread of the radii", 0, nine.spread(), 0.02));
    DoubleSummaryStatistics water = Arrays.stream(nine.saturation.values()).summaryStatistics();
    all.add(new Comparison("9P2s: volume of water", INJECTED, water.getAverage(), 1e-10));
    all.add(new Comparison("9P2s: least saturation", 0.5, water.getMin(), 0.5));
    all.add(new Comparison("9P2s: greatest saturation", 0.5, water.getMax(), 0.5));
    all.addAll(
        new RadialFlood(31, 93, ninePoint("9p1s"), 10)
            .radii("31 x 93, 9P1s", 0.01, 0.416, 0.363, 0.348));
    all.addAll(
        new RadialFlood(31, 93, ninePoint("9p2s"), 10)
            .radii("31 x 93, 9P2s", 0.01, 0.383, 0.371, 0.344));
    return all;
  }

  private static Map<String, String> ninePoint(String variant) {
    return Map.of("scheme", "nine-point", "variant", variant);
  }

  /** Of the fractional flow M s^2 / (M s^2 + (1 - s)^2). */
  private static double steepestSlope() {
    return IntStream.range(0, 1000)
        .mapToDouble(at -> at / 1000.0)
        .map(s -> 2 * RATIO * s * (1 - s) / Math.pow(RATIO * s * s + (1 - s) * (1 - s), 2))
        .max()
        .orElseThrow();
  }

  /** Each face of a side passes the share of the rate that it subtends at the well. */
  private static List<String> outflow(int faces) {
    return IntStream.range(0, faces)
        .mapToDouble(at -> Math.atan(2.0 * (at + 1) / faces - 1) - Math.atan(2.0 * at / faces - 1))
        .mapToObj(angle -> -RATE * angle / (2 * Math.PI) * faces / SIDE + " m/s")
        .toList();
  }

  private List<Comparison> radii(String name, double tolerance, double... expected) {
    List<String> ways = List.of("along x", "on the diagonal", "along y");
    return IntStream.range(0, expected.length)
        .mapToObj(
            way ->
                new Comparison(
                    name + ": radius " + ways.get(way),
                    expected[way],
                    radius(way * Math.PI / 4),
                    tolerance))
        .toList();
  }

  private double spread() {
    double axis = radius(0);
    double diagonal = radius(Math.PI / 4);
    return 2 * Math.abs(axis - diagonal) / (axis + diagonal);
  }

  /** Where the saturation has half the height of the shock, in a direction from the well. */
  private double radius(double angle) {
    return new BrentSolver(1e-6)
        .solve(100, r -> bilinear(r * Math.cos(angle), r * Math.sin(angle)) - SHOCK / 2, 0, 0.48);
  }

  private double bilinear(double x, double y) {
    double u = (x + 0.5) * saturation.nx() + 0.5;
    double v = (y + 0.5) * saturation.ny() + 0.5;
    double sum = 0;
    for (int i = (int) u; i <= u + 1; i++) {
      for (int j = (int) v; j <= v + 1; j++) {
        sum += (1 - Math.abs(u - i)) * (1 - Math.abs(v - j)) * saturation.at(i, j, 1);
      }
    }
    return sum;
  }
}
