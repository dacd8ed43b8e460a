package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Water displaces oil down a column with no gravity, at a pore volume in 100 days. */
final class SharpFloods {
  private static final String SECOND_ORDER = "second-order";

  private SharpFloods() {}

  /** A wave that only spreads: each saturation moves at f'(S) from where it starts. */
  static List<Comparison> order() {
    double coarse = waveError(100);
    double fine = waveError(200);
    return List.of(
        new Comparison("mean error of a smooth wave, 200 cells", 0, fine, 2e-5),
        new Comparison("its order from 100 cells", 2, Math.log(coarse / fine) / Math.log(2), 0.15));
  }

  static List<Comparison> buckleyLeverett() {
    double implicit = frontError(100, Map.of("scheme", "upwind"));
    double explicit = frontError(100, Map.of("scheme", "upwind", "steps", "explicit"));
    double sharp = frontError(100, Map.of("scheme", SECOND_ORDER));
    double fine = frontError(400, Map.of("scheme", SECOND_ORDER));
    return List.of(
        new Comparison("mean error, implicit upwind, 100 cells", 0, implicit, 0.05),
        new Comparison("explicit upwind", 0, explicit, implicit),
        new Comparison("second-order, within half of that", 0, sharp, explicit / 2),
        new Comparison("the same on 400 cells, within a third", 0, fine, sharp / 3));
  }

  private static double wave(double x) {
    return 0.8 - 0.2 * Math.tanh((x - 0.3) / 0.05);
  }

  private static double waveError(int cells) {
    double[] got = flood(cells, 1, SharpFloods::wave, 20, Map.of("scheme", SECOND_ORDER));
    double error = 0;
    for (int cell = 0; cell < cells; cell++) {
      double x = (cell + 0.5) / cells;
      double exact = Exact.root(s -> s - wave(x - 0.2 * Exact.slope(s, 1)), 0.5);
      error += Math.abs(got[cell] - exact) / cells;
    }
    return error;
  }

  private static double frontError(int cells, Map<String, String> transport) {
    double[] got = flood(cells, 5, x -> 0, 40, transport);
    double error = 0;
    for (int cell = 0; cell < cells; cell++) {
      double water = waterUpTo((cell + 1.0) / cells) - waterUpTo(cell / (double) cells);
      error += Math.abs(got[cell] / cells - water);
    }
    return error;
  }

  /**
   * After t = 0.4 pore volumes, x = t f'(S) behind the front, and so x S + t (1 - f) lies before.
   */
  private static double waterUpTo(double x) {
    double front = 1 / Math.sqrt(6);
    if (x >= 0.4 * Exact.slope(front, 5)) {
      return 0.4;
    }
    double saturation = Exact.root(s -> 0.4 * Exact.slope(s, 5) - x, front);
    return x * saturation + 0.4 * (1 - Exact.fractionalFlow(saturation, 5));
  }

  private static double[] flood(
      int cells, double ratio, DoubleUnaryOperator start, int days, Map<String, String> transport) {
    double[] initial = new double[cells];
    Arrays.setAll(initial, cell -> start.applyAsDouble((cell + 0.5) / cells));
    ScenarioBuilder scenario =
        Simulation.builder("column")
            .set("gravity", false)
            .cartesianGrid(1, 1, cells, 10, 10, 500)
            .rock(0.2, 2000 * MILLIDARCY)
            .water(1000, CENTIPOISE, 0)
            .oil(800, ratio * CENTIPOISE, 0)
            .coreyCurves(0, 0, 2, 2)
            .initialPressure(100 * BAR)
            .set("initial.water-saturation.layers", initial)
            .set("boundaries.in", Map.of("side", "top", "rate", "100 m3/day"))
            .set("boundaries.out", Map.of("side", "bottom", "pressure", "100 bar"))
            .set("transport", transport)
            .set("coupling.tolerance", 1e-6)
            .period(Duration.ofDays(days), 1);
    try (Simulation flood = scenario.build()) {
      flood.run();
      return flood.field("water-saturation").values();
    }
  }
}
