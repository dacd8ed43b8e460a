package org.wellspring.yaml.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The range of a number. An open end excludes its bound. */
public record Bounds(double least, boolean openBelow, double most, boolean openAbove) {
  static final Bounds NONE =
      new Bounds(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);

  public boolean holds(double value) {
    return (openBelow ? value > least : value >= least)
        && (openAbove ? value < most : value <= most);
  }

  /** Such as "above 0 and at most 1", or "" for no bounds. */
  String describe(String unitSuffix) {
    if (least == most) {
      return "exactly " + plain(least) + unitSuffix;
    }
    List<String> parts = new ArrayList<>();
    if (Double.isFinite(least)) {
      parts.add((openBelow ? "above " : "at least ") + plain(least) + unitSuffix);
    }
    if (Double.isFinite(most)) {
      parts.add((openAbove ? "below " : "at most ") + plain(most) + unitSuffix);
    }
    return String.join(" and ", parts);
  }

  void addTo(Map<String, Object> schema) {
    if (Double.isFinite(least)) {
      schema.put(openBelow ? "exclusiveMinimum" : "minimum", new BigDecimal(plain(least)));
    }
    if (Double.isFinite(most)) {
      schema.put(openAbove ? "exclusiveMaximum" : "maximum", new BigDecimal(plain(most)));
    }
  }

  private static String plain(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(decimal.scale()) > 9 ? decimal.toString() : decimal.toPlainString();
  }
}
