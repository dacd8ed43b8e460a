package org.wellspring.physics.network;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Hill's law for the solute that a conduit carries: total = free + capacity sⁿ / (1 + sⁿ), with s =
 * free / half. It continues in a straight line below zero.
 *
 * @param exponent at least 1, which is Langmuir's law
 */
public record Binding(double capacity, double half, double exponent) {
  public static final Binding NONE = new Binding(0, 1, 1);

  public double total(double free) {
    if (free <= 0) {
      return free * slope(0);
    }
    return free + capacity / (1 + StrictMath.pow(half / free, exponent));
  }

  /** The derivative of the total by the free concentration. */
  double slope(double free) {
    if (free <= 0) {
      return exponent == 1 ? 1 + capacity / half : 1;
    }
    double saturation = 1 / (1 + StrictMath.pow(half / free, exponent));
    return 1 + capacity * exponent * saturation * (1 - saturation) / free;
  }

  public double free(double total) {
    if (capacity == 0 || total < Double.MIN_NORMAL) {
      return total / slope(0);
    }
    return total
        * new BrentSolver(1e-15, 1e-18, 1e-16)
            .solve(1000, share -> total(share * total) / total - 1, 0, 1);
  }
}
