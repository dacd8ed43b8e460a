package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Sealed upright columns, in which only gravity and capillarity act. */
final class Columns {
  private static final double GRAVITY = 9.80665;

  private Columns() {}

  /** With rho = rho0 exp(c (p - p0)), dp/dz = rho g gives p = p0 - ln(1 - c rho0 g z) / c. */
  static List<Comparison> hydrostatic() {
    double compressibility = 1e-4 / BAR;
    ScenarioBuilder scenario =
        column(50, 1000).water(1000, CENTIPOISE, compressibility).set("initial.datum", "0 m");
    double[] exact = new double[50];
    Arrays.setAll(
        exact,
        k ->
            100 * BAR
                - Math.log1p(-compressibility * 1000 * GRAVITY * 20 * (k + 0.5)) / compressibility);
    try (Simulation column = scenario.build()) {
      double[] before = column.field("pressure").values();
      column.run();
      double[] after = column.field("pressure").values();
      return List.of(
          Comparison.worst("pressure, worst cell (bar)", inBar(exact), inBar(after), 1e-3),
          Comparison.worst("the same, against its start (bar)", inBar(before), inBar(after), 1e-4));
    }
  }

  /**
   * With pc = entry (1 - Sw), rest needs dSw/dz = (rho_w - rho_o) g / entry; the mean stays 0.5.
   */
  static List<Comparison> capillaryGravity() {
    double entry = 0.4 * BAR;
    List<Double> inverted = IntStream.range(0, 40).mapToObj(k -> k < 20 ? 0.9 : 0.1).toList();
    ScenarioBuilder scenario =
        column(40, 10)
            .water(1000, CENTIPOISE, 1e-6 / BAR)
            .oil(800, 2 * CENTIPOISE, 1e-6 / BAR)
            .set("curves", Map.of("kind", "table", "water-saturation", List.of(0, 1)))
            .set("curves", Map.of("krw", List.of(0, 1), "kro", List.of(1, 0)))
            .set("curves.capillary-pressure", List.of(entry + " Pa", "0 Pa"))
            .set("initial.water-saturation.layers", inverted);
    double[] exact = new double[40];
    Arrays.setAll(exact, k -> 0.5 + (1000 - 800) * GRAVITY / entry * 0.25 * (k - 19.5));
    try (Simulation column = scenario.build()) {
      column.run();
      double[] got = column.field("water-saturation").values();
      return List.of(Comparison.worst("water saturation, worst cell", exact, got, 1e-3));
    }
  }

  private static ScenarioBuilder column(int layers, double height) {
    return Simulation.builder("column")
        .cartesianGrid(1, 1, layers, 10, 10, height)
        .rock(0.2, 1000 * MILLIDARCY)
        .initialPressure(100 * BAR)
        .period(Duration.ofDays(20_000), 1);
  }

  private static double[] inBar(double[] pressure) {
    return Arrays.stream(pressure).map(value -> value / BAR).toArray();
  }
}
