package org.wellspring.results;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers without trailing zeros, the same in every locale. */
public final class Decimals {
  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = new double[23];

  static {
    POWERS[0] = 1;
    for (int exponent = 1; exponent < POWERS.length; exponent++) {
      POWERS[exponent] = 10 * POWERS[exponent - 1];
    }
  }

  private Decimals() {}

  /** A value rounded to at most 15 significant digits. */
  public static String format(double value, int digits) {
    if (value == 0) {
      return "0";
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    double size = Math.abs(value);
    int scale = 0;
    while (scale < POWERS.length && size * POWERS[scale] < POWERS[digits - 1]) {
      scale++;
    }
    if (scale == POWERS.length || size >= POWERS[digits]) {
      return new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toString();
    }
    long unscaled = Math.round(value * POWERS[scale]);
    for (; scale > 0 && unscaled % 10 == 0; scale--) {
      unscaled /= 10;
    }
    return BigDecimal.valueOf(unscaled, scale).toString();
  }
}
