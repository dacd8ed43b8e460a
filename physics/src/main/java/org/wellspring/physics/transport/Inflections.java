package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.BitSet;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.SaturationFunctions;

/**
 * The inflection of water's fractional flow, found once for each pair of rock and fluid regions.
 */
final class Inflections {
  private final SaturationFunctions curves;
  private final int[] fluidOfCell;
  private final int fluids;
  private double[] byRegions = {};

  /** Takes the viscosities of the initial state. */
  Inflections(ReservoirState initial) {
    curves = initial.reservoir().curves();
    fluidOfCell = initial.reservoir().fluid().regionOfCell();
    fluids = initial.reservoir().fluid().regions().size();
    BitSet found = new BitSet();
    for (int cell = 0; cell < fluidOfCell.length; cell++) {
      int key = key(cell);
      if (!found.get(key)) {
        found.set(key);
        byRegions = key < byRegions.length ? byRegions : Arrays.copyOf(byRegions, 2 * key + 1);
        byRegions[key] = find(initial, cell);
      }
    }
  }

  double of(int cell) {
    return byRegions[key(cell)];
  }

  private int key(int cell) {
    return curves.region(cell) * fluids + fluidOfCell[cell];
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
