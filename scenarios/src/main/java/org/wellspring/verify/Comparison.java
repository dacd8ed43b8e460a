package org.wellspring.verify;

import java.util.Locale;
import org.wellspring.results.Decimals;

/** A computed number beside its exact value; the tolerance is in the unit of both. */
public record Comparison(String quantity, double expected, double got, double tolerance) {
  /** With a tolerance that is a share of the exact value. */
  public static Comparison relative(String quantity, double expected, double got, double share) {
    return new Comparison(quantity, expected, got, share * Math.abs(expected));
  }

  /** The entry that lies furthest from its exact value. */
  public static Comparison worst(
      String quantity, double[] expected, double[] got, double tolerance) {
    int worst = 0;
    for (int at = 1; at < expected.length; at++) {
      double miss = Math.abs(got[at] - expected[at]);
      worst = Double.compare(miss, Math.abs(got[worst] - expected[worst])) > 0 ? at : worst;
    }
    return new Comparison(quantity, expected[worst], got[worst], tolerance);
  }

  public boolean holds() {
    return Math.abs(got - expected) <= tolerance;
  }

  /** The head of a table of {@link #row}s. */
  public static String heading(int width) {
    return line(width, "", "expected", "got", "tolerance", "");
  }

  /** A line of a table, whose first column is so many characters wide. */
  public String row(int width) {
    return line(
        width,
        quantity,
        Decimals.format(expected, 7),
        Decimals.format(got, 7),
        Decimals.format(tolerance, 2),
        holds() ? "ok" : "FAILED");
  }

  private static String line(int width, String... cells) {
    String format = "  %-" + width + "s %13s %13s %10s  %s";
    return String.format(Locale.ROOT, format, (Object[]) cells).stripTrailing();
  }
}
