package org.wellspring.physics.soil;

/**
 * The integral of van Genuchten's Se = (1 + x^n)^-m from 0 to x, which has no elementary form. It
 * is a cubic Hermite table in u = ln x^n, good to 1e-8, with the limiting forms beyond its ends.
 */
final class SaturationIntegral {
  private static final double REACH = 30;
  private static final int SEGMENTS = 1500;
  private static final double SPACING = 2 * REACH / SEGMENTS;

  private final double n;
  private final double[] values = new double[SEGMENTS + 1];
  private final double[] slopes = new double[SEGMENTS + 1];

  SaturationIntegral(double n) {
    this.n = n;
    values[0] = Math.exp(-REACH / n);
    slopes[0] = SPACING * slope(-REACH);
    double offset = SPACING * Math.sqrt(0.15); // three-point Gauss rule
    for (int k = 1; k <= SEGMENTS; k++) {
      double u = -REACH + (k - 0.5) * SPACING;
      double mean = (5 * slope(u - offset) + 8 * slope(u) + 5 * slope(u + offset)) / 18;
      values[k] = values[k - 1] + SPACING * mean;
      slopes[k] = SPACING * slope(u + SPACING / 2);
    }
  }

  private double slope(double u) {
    return Math.exp(u / n - (1 - 1 / n) * Math.log1p(Math.exp(u))) / n;
  }

  /** The integral up to x, given also u = ln x^n. */
  double at(double x, double u) {
    if (u <= -REACH) {
      return x;
    }
    if (u >= REACH) {
      // Here Se = x^(1-n), so the slope in u is an exponential.
      double growth = 2 / n - 1;
      double span = growth == 0 ? u - REACH : Math.expm1(growth * (u - REACH)) / growth;
      return values[SEGMENTS] + slopes[SEGMENTS] / SPACING * span;
    }
    double position = (u + REACH) / SPACING;
    int k = Math.min((int) position, SEGMENTS - 1);
    double s = position - k;
    double rise = values[k + 1] - values[k];
    double bend = (1 - s) * (slopes[k] - rise) - s * (slopes[k + 1] - rise);
    return values[k] + s * (rise + (1 - s) * bend);
  }
}
