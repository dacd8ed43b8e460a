package org.wellspring.physics.fluid;

import java.util.List;

/**
 * Keeps 1/B and 1/(B mu) positive however far a table is continued. Neither falls below a quarter
 * of its least tabulated value; below the first pressure that bound shrinks as an ideal gas does.
 */
record Floors(double firstPressure, double shrinkage, double conductance) {
  private static final double KEPT = 0.25;
  private static final double THINNEST = 1e-3;

  static Floors of(double firstPressure, List<PvtBranch> branches) {
    double leastShrinkage = Double.POSITIVE_INFINITY;
    double leastConductance = Double.POSITIVE_INFINITY;
    for (PvtBranch branch : branches) {
      for (int row = 0; row < branch.rows(); row++) {
        leastShrinkage = Math.min(leastShrinkage, branch.shrinkage(row));
        leastConductance = Math.min(leastConductance, branch.conductance(row));
      }
    }
    return new Floors(firstPressure, KEPT * leastShrinkage, KEPT * leastConductance);
  }

  /** Given the shrinkage in {@code out}, bounds it and sets the fluidity from m = 1/(B mu). */
  void finish(double pressure, double m, double mByRatio, PvtValues out) {
    if (out.shrinkage < shrinkage || m < conductance) {
      finishBounded(pressure, m, mByRatio, out);
    } else {
      divide(m, mByRatio, out);
    }
  }

  private void finishBounded(double pressure, double m, double mByRatio, PvtValues out) {
    boolean thinning = pressure < firstPressure && pressure > THINNEST * firstPressure;
    double scale = thinning ? pressure / firstPressure : pressure < firstPressure ? THINNEST : 1;
    if (out.shrinkage < scale * shrinkage) {
      out.shrinkage = scale * shrinkage;
      out.shrinkageByPressure = thinning ? shrinkage / firstPressure : 0;
      out.shrinkageByRatio = 0;
    }
    boolean bounded = m < scale * conductance;
    divide(bounded ? scale * conductance : m, bounded ? 0 : mByRatio, out);
  }

  private static void divide(double m, double mByRatio, PvtValues out) {
    double volumeFactor = 1 / out.shrinkage;
    out.fluidity = m * volumeFactor;
    out.fluidityByRatio = (mByRatio - out.fluidity * out.shrinkageByRatio) * volumeFactor;
  }
}
