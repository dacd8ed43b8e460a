package org.wellspring.physics.laplace;

/** Modified Bessel functions of the second kind, to nearly the precision of a double. */
public final class BesselK {
  private BesselK() {}

  /** K(x) of any small order, for x above 0. */
  public static double of(double order, double x) {
    return scaled(order, x) * StrictMath.exp(-x);
  }

  /**
   * exp(x) K(x), which does not underflow. It is the integral of exp(x - x cosh t) cosh(order t)
   * over t > 0, on which the trapezoidal rule converges geometrically.
   */
  public static double scaled(double order, double x) {
    if (!(x > 0 && Double.isFinite(x))) {
      throw new IllegalArgumentException("K needs a positive, finite argument, not " + x);
    }
    double step = Math.min(0.2, 0.5 / Math.sqrt(x));
    double sum = 0.5;
    double term = 1;
    for (int at = 1; term > 1e-18 * sum; at++) {
      double half = StrictMath.sinh(0.5 * at * step);
      term = StrictMath.exp(-2 * x * half * half) * StrictMath.cosh(order * at * step);
      sum += term;
    }
    return step * sum;
  }
}
