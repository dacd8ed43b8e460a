package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.Field;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Water alone in a level layer, 10 m thick, at 100 bar. */
final class Aquifers {
  private static final double POROSITY = 0.2;
  private static final double PERMEABILITY = 50 * MILLIDARCY;
  private static final double THICKNESS = 10;
  private static final double INITIAL = 100 * BAR;
  private static final double RATE = 100 / DAY;

  private Aquifers() {}

  /** The well has a radius of 0.1 m; the middle of the 81 rings is at sqrt(0.1 * 4000) = 20 m. */
  static List<Comparison> theis() {
    double compressibility = 1e-4 / BAR;
    ScenarioBuilder scenario =
        aquifer(0)
            .set("grid", Map.of("kind", "radial", "rings", 81, "thickness", THICKNESS + " m"))
            .set("grid", Map.of("inner-radius", "0.1 m", "outer-radius", "4000 m"))
            .set("rock.compressibility", compressibility + " 1/Pa")
            .well("P", 1, 1, Control.producer(BAR).withRate(Component.WATER, RATE))
            .add("schedule", Map.of("duration", "4 day", "max-step", "1 h"));
    double mobility = PERMEABILITY / CENTIPOISE;
    double diffusivity = mobility / (POROSITY * compressibility);
    DoubleUnaryOperator exact =
        radius ->
            Exact.theisDrawdown(RATE, mobility * THICKNESS, diffusivity, radius, 4 * DAY) / BAR;
    try (Simulation test = scenario.build()) {
      test.run();
      double inWell = (INITIAL - test.well("P").bottomHolePressure()) / BAR;
      double afar = (INITIAL - test.field("pressure").at(41, 1, 1)) / BAR;
      return List.of(
          Comparison.relative("drawdown in the well (bar)", exact.applyAsDouble(0.1), inWell, 5e-3),
          Comparison.relative("drawdown 20 m away (bar)", exact.applyAsDouble(20), afar, 5e-3));
    }
  }

  /** With q fed in at x = 0 and the pressure held at x = L: p = p(L) + q mu (L - x) / (k A). */
  static List<Comparison> linearFlow() {
    ScenarioBuilder scenario =
        aquifer(0)
            .cartesianGrid(20, 1, 1, 200, 100, THICKNESS)
            .set("boundaries.west", Map.of("side", "x-min", "rate", RATE + " m3/s"))
            .set("boundaries.east", Map.of("side", "x-max", "pressure", INITIAL + " Pa"))
            .period(Duration.ofDays(10), 1);
    double gradient = RATE * CENTIPOISE / (PERMEABILITY * 100 * THICKNESS);
    try (Simulation flow = scenario.build()) {
      flow.run();
      Field pressure = flow.field("pressure");
      List<Comparison> comparisons = new ArrayList<>();
      for (int x : new int[] {5, 105, 195}) {
        comparisons.add(
            Comparison.relative(
                "pressure rise at " + x + " m (bar)",
                gradient * (200 - x) / BAR,
                (pressure.at(x / 10 + 1, 1, 1) - INITIAL) / BAR,
                1e-4));
      }
      return comparisons;
    }
  }

  /**
   * In steady flow the mean arrival time is PV / q, however the flow is spread. For a tracer that
   * is added from the start, it is the integral of 1 - c / c0 at the outlet: T - produced / (q c0).
   */
  static List<Comparison> tracer() {
    double poreVolume = 200 * 25 * THICKNESS * POROSITY;
    double days = 600;
    double injected = RATE * days * DAY;
    ScenarioBuilder scenario =
        aquifer(1e-7 / BAR)
            .cartesianGrid(40, 3, 1, 200, 25, THICKNESS)
            .well(
                "I",
                1,
                1,
                Control.injector(Component.WATER, 1000 * BAR).withRate(Component.WATER, RATE))
            .well("P", 40, 3, Control.producer(INITIAL))
            .participant("tracer", "dye", Map.of("injected", Map.of("I", "1 kg/m3")))
            .period(Duration.ofDays((long) days), 1);
    try (Simulation flow = scenario.build()) {
      flow.run();
      double produced = flow.summary("dye-produced");
      double[] concentration = flow.field("dye-concentration").values();
      double[] water = flow.field("water-amount").values();
      double inPlace =
          IntStream.range(0, water.length)
              .mapToDouble(cell -> concentration[cell] * water[cell])
              .sum();
      return List.of(
          Comparison.relative(
              "mean arrival time (day)",
              poreVolume / (RATE * DAY),
              days * (1 - produced / injected),
              1e-3),
          Comparison.relative(
              "mass in place and produced (kg)", injected, inPlace + produced, 1e-6));
    }
  }

  private static ScenarioBuilder aquifer(double compressibility) {
    return Simulation.builder("aquifer")
        .rock(POROSITY, PERMEABILITY)
        .water(1000, CENTIPOISE, compressibility)
        .initialPressure(INITIAL);
  }
}
