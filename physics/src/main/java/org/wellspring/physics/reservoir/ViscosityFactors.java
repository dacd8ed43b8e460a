package org.wellspring.physics.reservoir;

import java.util.List;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.PvtValues;

/** Multipliers on each phase's viscosity, by entry; empty for a phase that has none. */
public record ViscosityFactors(double[] water, double[] oil, double[] gas) {
  public static final ViscosityFactors NONE =
      new ViscosityFactors(new double[0], new double[0], new double[0]);

  void apply(Flash flash, int entry) {
    apply(water, flash.water, entry);
    apply(oil, flash.oil, entry);
    apply(gas, flash.gas, entry);
  }

  private static void apply(double[] factors, PvtValues values, int entry) {
    if (factors.length > 0) {
      values.fluidity /= factors[entry];
      values.fluidityByRatio /= factors[entry];
    }
  }

  /** The first entry with a factor that is not a positive number, or -1. */
  public int firstInvalid() {
    for (double[] factors : List.of(water, oil, gas)) {
      for (int entry = 0; entry < factors.length; entry++) {
        if (!(factors[entry] > 0 && Double.isFinite(factors[entry]))) {
          return entry;
        }
      }
    }
    return -1;
  }
}
