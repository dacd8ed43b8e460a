package org.wellspring.physics.transport;

import java.util.HashMap;
import java.util.Map;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;

/**
 * The inflection of water's fractional flow, found once for each pair of rock and fluid regions.
 */
final class Inflections {
  private Inflections() {}

  /** The inflection for each cell, at the viscosities of the initial state. */
  static double[] of(ReservoirState initial) {
    Reservoir reservoir = initial.reservoir();
    int fluids = reservoir.fluid().regions().size();
    Map<Integer, Double> byRegions = new HashMap<>();
    double[] inflections = new double[reservoir.grid().cellCount()];
    int lastKey = -1;
    for (int cell = 0; cell < inflections.length; cell++) {
      int key = reservoir.curves().region(cell) * fluids + reservoir.fluid().regionOfCell()[cell];
      int sample = cell;
      inflections[cell] =
          key == lastKey
              ? inflections[cell - 1]
              : byRegions.computeIfAbsent(key, unused -> find(initial, sample));
      lastKey = key;
    }
    return inflections;
  }

  private static double find(ReservoirState initial, int cell) {
    CellState state = initial.read(cell, initial.cursor());
    return Safeguard.inflection(
        saturation -> {
          initial.reservoir().curves().evaluate(cell, saturation, 0, state.curves);
          double total = state.waterMobility() + state.oilMobility();
          return total > 0 ? state.waterMobility() / total : 0;
        });
  }
}
