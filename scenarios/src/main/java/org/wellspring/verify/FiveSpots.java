package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wellspring.reservoir.Component;
import org.wellspring.simulation.Control;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/**
 * A five-spot in which oil is 100 times as viscous as water. The diagonal grid holds a quarter of
 * the pattern. The parallel one holds two quarters, with its sides running from well to well.
 */
public final class FiveSpots {
  /** The water cut that counts as breakthrough. */
  private static final double WET = 0.01;

  private static final double SIDE = 100;
  private static final double POROSITY = 0.2;
  private static final int DAYS_A_PORE_VOLUME = 1000;

  private FiveSpots() {}

  /** On grids of so many cells a side; their ratio should be near the root of 2. */
  public static List<Comparison> checks(int diagonal, int parallel) {
    List<Comparison> all = new ArrayList<>();
    for (String steps : List.of("implicit", "explicit")) {
      double five = gap(diagonal, parallel, Map.of("scheme", "upwind", "steps", steps));
      double nine = gap(diagonal, parallel, Map.of("scheme", "nine-point", "steps", steps));
      String beside = String.format(Locale.ROOT, " (five-point: %.1f)", five);
      all.add(new Comparison(steps + ": gap in breakthrough in %" + beside, 0, nine, 3));
    }
    return all;
  }

  /** How much later the diagonal grid breaks through, in per cent of the mean. */
  private static double gap(int diagonal, int parallel, Map<String, String> transport) {
    double one = breakthrough(diagonal, false, transport);
    double other = breakthrough(parallel, true, transport);
    return 200 * (one - other) / (one + other);
  }

  /** In pore volumes injected. */
  public static double breakthrough(int cells, boolean parallel, Map<String, String> transport) {
    double rate = POROSITY * SIDE * SIDE / (DAYS_A_PORE_VOLUME * DAY) / (parallel ? 2 : 1);
    Control injector =
        Control.injector(Component.WATER, 1000 * BAR).withRate(Component.WATER, rate);
    Control producer = Control.producer(100 * BAR);
    ScenarioBuilder scenario =
        Simulation.builder("five-spot")
            .cartesianGrid(cells, cells, 1, SIDE, SIDE, 1)
            .rock(POROSITY, 2000 * MILLIDARCY)
            .water(1000, CENTIPOISE, 1e-6 / BAR)
            .oil(800, 100 * CENTIPOISE, 1e-6 / BAR)
            .coreyCurves(0, 0, 2, 2)
            .initialPressure(100 * BAR)
            .initialWaterSaturation(0)
            .well("I", 1, 1, injector)
            .well("P", cells, parallel ? 1 : cells, producer)
            .set("transport", transport)
            .period(Duration.ofDays(300), 300);
    if (parallel) {
      scenario.well("J", cells, cells, injector).well("Q", 1, cells, producer);
    }
    try (Simulation flood = scenario.build()) {
      double before = 0;
      double cut = 0;
      while (cut < WET) {
        flood.step();
        before = cut;
        cut = flood.summary("FWPR") / (flood.summary("FWPR") + flood.summary("FOPR"));
      }
      return (flood.time() / DAY - (cut - WET) / (cut - before)) / DAYS_A_PORE_VOLUME;
    }
  }
}
