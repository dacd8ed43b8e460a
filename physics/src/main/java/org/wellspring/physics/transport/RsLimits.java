package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;

/** Each cell's cap on dissolved gas: its last accepted Rs, plus what a step may add. */
final class RsLimits {
  private final Dissolution dissolution;
  private final double[] none;

  /** The accepted Rs of each cell, and its gas saturation; empty where nothing is ever capped. */
  private double[] rs = {};

  private double[] gasSaturation = {};

  RsLimits(ReservoirState initial, Dissolution dissolution) {
    this.dissolution = dissolution;
    none = new double[initial.reservoir().fluid().has(Phase.GAS) ? initial.pressure().length : 0];
    Arrays.fill(none, Double.POSITIVE_INFINITY);
    accept(initial);
  }

  double[] during(Step step) {
    Dissolution.Limit limit = dissolution.at(step.start()).orElse(null);
    if (limit == null) {
      return none;
    }
    double[] caps = none.clone();
    for (int cell = 0; cell < caps.length; cell++) {
      if (!limit.freeGasOnly() || gasSaturation[cell] > 1e-7) {
        caps[cell] = rs[cell] + limit.rate() * step.size();
      }
    }
    return caps;
  }

  void accept(ReservoirState state) {
    if (dissolution.limits().isEmpty()) {
      return;
    }
    rs = new double[none.length];
    gasSaturation = new double[none.length];
    CellState cursor = state.cursor();
    for (int cell = 0; cell < none.length; cell++) {
      rs[cell] = state.read(cell, cursor).flash.rs;
      gasSaturation[cell] = cursor.gasSaturation;
    }
  }

  void save(Map<String, double[]> arrays) {
    arrays.put("rs", rs);
    arrays.put("gas-saturation", gasSaturation);
  }

  void restore(Snapshot snapshot) {
    rs = snapshot.get("rs");
    gasSaturation = snapshot.get("gas-saturation");
  }
}
