package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/** Water displaces oil along a line of cells, at a pore volume in 100 days. */
final class Floods {
  private static final double PORE_VOLUME = 10_000;

  private Floods() {}

  static List<Comparison> buckleyLeverett() {
    List<Comparison> comparisons = new ArrayList<>();
    try (Simulation flood = line(500, 5, 0.2).period(Duration.ofDays(200), 2).build()) {
      for (int injected = 1; injected <= 2; injected++) {
        flood.step();
        comparisons.add(
            Comparison.relative(
                "oil recovered after " + injected + " PV (PV)",
                Exact.welgeRecovery(5, 0.6, injected),
                flood.well("P").produced(Component.OIL) / PORE_VOLUME,
                0.01));
      }
    }
    return comparisons;
  }

  /** Newton's method without a safeguard does not converge on this step. */
  static List<Comparison> oneStep() {
    ScenarioBuilder scenario =
        line(100, 10, 0)
            .set("coupling.fixed-step", "50 day")
            .set("coupling.tolerance", 1e-7)
            .period(Duration.ofDays(50), 1);
    try (Simulation flood = scenario.build()) {
      flood.run();
      double[] exact = Exact.implicitStep(10, 100, 0.5);
      double[] got = flood.field("water-saturation").values();
      List<Comparison> comparisons = new ArrayList<>();
      for (int cell : new int[] {1, 25, 50}) {
        comparisons.add(
            new Comparison("saturation in cell " + cell, exact[cell - 1], got[cell - 1], 1e-6));
      }
      return comparisons;
    }
  }

  private static ScenarioBuilder line(int cells, double viscosityRatio, double residual) {
    Control injection =
        Control.injector(Component.WATER, 1000 * BAR)
            .withRate(Component.WATER, PORE_VOLUME / (100 * DAY));
    return Simulation.builder("flood")
        .cartesianGrid(cells, 1, 1, 500, 10, 10)
        .rock(0.2, 2000 * MILLIDARCY)
        .water(1000, CENTIPOISE, 1e-8 / BAR)
        .oil(800, viscosityRatio * CENTIPOISE, 1e-8 / BAR)
        .coreyCurves(residual, residual, 2, 2)
        .initialPressure(100 * BAR)
        .initialWaterSaturation(residual)
        .well("I", 1, 1, injection)
        .well("P", cells, 1, Control.producer(100 * BAR));
  }
}
