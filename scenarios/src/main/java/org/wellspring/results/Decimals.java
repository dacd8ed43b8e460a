package org.wellspring.results;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers without trailing zeros, the same in every locale. */
public final class Decimals {
  private static final int LEAST_PLAIN_EXPONENT = -6;

  /** Room for a sign, "0.00000" and 16 digits. */
  private static final int LONGEST = 24;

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
    return layOut(Math.round(value * POWERS[scale]), scale);
  }

  /** The text of {@code unscaled} / 10^scale, in the form that a {@link BigDecimal} gives it. */
  private static String layOut(long unscaled, int scale) {
    long rest = Math.abs(unscaled);
    int decimals = scale;
    for (; decimals > 0 && rest % 10 == 0; decimals--) {
      rest /= 10;
    }
    int length = 1;
    while (rest >= POWERS[length]) {
      length++;
    }
    char[] text = new char[LONGEST];
    int at = text.length;
    int exponent = length - 1 - decimals;
    if (exponent < LEAST_PLAIN_EXPONENT) {
      for (int figures = -exponent; figures > 0; figures /= 10) {
        text[--at] = (char) ('0' + figures % 10);
      }
      text[--at] = '-';
      text[--at] = 'E';
      decimals = length - 1;
    }
    for (int place = 0; place < length || place <= decimals; place++, rest /= 10) {
      if (place == decimals && place > 0) {
        text[--at] = '.';
      }
      text[--at] = (char) ('0' + rest % 10);
    }
    if (unscaled < 0) {
      text[--at] = '-';
    }
    return new String(text, at, text.length - at);
  }
}
