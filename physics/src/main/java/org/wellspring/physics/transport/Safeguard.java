package org.wellspring.physics.transport;

import java.util.function.DoubleUnaryOperator;

/**
 * Keeps Newton's method from leaping over the inflection of an S-shaped flux, which makes it
 * converge from any start (Jenny, Tchelepi and Lee 2009).
 */
public enum Safeguard {
  /** Stops on the inflection. */
  INFLECTION,

  /** Goes half way. */
  MIDPOINT;

  /** The saturation to take when Newton proposes to go from {@code current} to {@code proposed}. */
  public double limit(double current, double proposed, double inflection) {
    double next = proposed < 0 ? 0 : proposed > 1 ? 1 : proposed;
    if ((current - inflection) * (next - inflection) >= 0) {
      return next;
    }
    return this == INFLECTION ? inflection : 0.5 * (current + next);
  }

  /**
   * The saturation at which a fractional flow is steepest. Tables have no second derivative, so it
   * compares secants, over ever narrower ranges.
   */
  public static double inflection(DoubleUnaryOperator fractionalFlow) {
    double low = 0;
    double high = 1;
    for (int parts = 64; high - low > 1e-7; parts = 8) {
      double width = (high - low) / parts;
      double reach = Math.max(0.5 * width, 1e-4); // narrower secants would drown in round-off
      double steepest = low;
      double largest = Double.NEGATIVE_INFINITY;
      for (int part = 0; part < parts; part++) {
        double s = low + (part + 0.5) * width;
        double rise =
            fractionalFlow.applyAsDouble(Math.min(1, s + reach))
                - fractionalFlow.applyAsDouble(Math.max(0, s - reach));
        if (rise > largest) {
          largest = rise;
          steepest = s;
        }
      }
      low = Math.max(0, steepest - width);
      high = Math.min(1, steepest + width);
    }
    return 0.5 * (low + high);
  }
}
