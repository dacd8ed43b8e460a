package org.wellspring.coupling.stepping;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes simulated times for messages. */
public final class Times {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;

  private Times() {}

  /** Seconds, in the unit that suits their number. */
  public static String describe(double seconds) {
    if (seconds >= DAY) {
      return rounded(seconds / DAY) + " d";
    }
    return seconds >= HOUR ? rounded(seconds / HOUR) + " h" : rounded(seconds) + " s";
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
