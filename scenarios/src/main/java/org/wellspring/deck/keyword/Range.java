package org.wellspring.deck.keyword;

import java.math.BigDecimal;
import java.math.MathContext;

/** The values that a number may take, in the deck's own units. */
public record Range(double low, double high, boolean excludesLow) {
  public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, true);
  public static final Range NOT_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
  public static final Range FRACTION = between(0, 1);

  public static Range between(double low, double high) {
    return new Range(low, high, false);
  }

  public boolean contains(double value) {
    return (excludesLow ? value > low : value >= low) && value <= high && Double.isFinite(value);
  }

  /** The range as it ends the sentence "It must be ...". */
  public String describe() {
    if (Double.isFinite(high)) {
      return "from " + show(low) + " to " + show(high);
    }
    if (Double.isInfinite(low)) {
      return "finite";
    }
    return excludesLow ? "above " + show(low) : show(low) + " or more";
  }

  /** A number as a user would type it. */
  public static String show(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
  }
}
