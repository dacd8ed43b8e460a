package org.wellspring.deck.syntax;

import java.nio.charset.StandardCharsets;

/** Reads decimal numbers straight from bytes, correctly rounded. */
final class Decimal {
  private static final long EXACT_MANTISSA = 1L << 53;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimal() {}

  /** The finite number that the bytes spell, with an E or D exponent; NaN if they spell none. */
  static double parse(byte[] text, int from, int to) {
    int at = from;
    boolean negative = at < to && text[at] == '-';
    if (negative || (at < to && text[at] == '+')) {
      at++;
    }
    long mantissa = 0;
    int digits = 0;
    int digitsBeforePoint = -1;
    for (; at < to; at++) {
      int digit = text[at] - '0';
      if (digit >= 0 && digit <= 9) {
        mantissa = mantissa > EXACT_MANTISSA ? mantissa : 10 * mantissa + digit;
        digits++;
      } else if (text[at] == '.' && digitsBeforePoint < 0) {
        digitsBeforePoint = digits;
      } else {
        break;
      }
    }
    long exponent = at < to ? exponent(text, at, to) : 0;
    if (digits == 0 || exponent == Long.MIN_VALUE) {
      return Double.NaN;
    }
    exponent -= digitsBeforePoint < 0 ? 0 : digits - digitsBeforePoint;
    if (mantissa > EXACT_MANTISSA || Math.abs(exponent) >= EXACT_POWERS.length) {
      return parseSlowly(text, from, to);
    }
    // Both operands are exact, so the one rounding is the right one (Clinger 1990).
    double value =
        exponent < 0
            ? mantissa / EXACT_POWERS[(int) -exponent]
            : mantissa * EXACT_POWERS[(int) exponent];
    return negative ? -value : value;
  }

  private static long exponent(byte[] text, int from, int to) {
    int letter = text[from] | 0x20;
    int at = from + 1;
    boolean negative = at < to && text[at] == '-';
    if (negative || (at < to && text[at] == '+')) {
      at++;
    }
    if ((letter != 'e' && letter != 'd') || at == to) {
      return Long.MIN_VALUE;
    }
    long exponent = 0;
    for (; at < to; at++) {
      if (text[at] < '0' || text[at] > '9') {
        return Long.MIN_VALUE;
      }
      exponent = Math.min(10 * exponent + text[at] - '0', 1L << 40);
    }
    return negative ? -exponent : exponent;
  }

  private static double parseSlowly(byte[] text, int from, int to) {
    String spelled = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    double value = Double.parseDouble(spelled.replace('d', 'e').replace('D', 'e'));
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
