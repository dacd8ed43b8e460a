package org.wellspring.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * How far a run is from a reference, column by column: the mean absolute difference over the
 * reference's report times, as a share of the column's scale. A pressure's scale is the span of all
 * pressures; any other's is its largest value, but at least a twentieth of its mnemonic's largest.
 */
public final class Agreement {
  private Agreement() {}

  /** A column's error, in percent. It may be 2, or 1 for a field total. */
  public record Difference(String column, double percent) {
    public boolean holds() {
      return shareOfLimit() <= 1;
    }

    public double shareOfLimit() {
      return percent / (column.startsWith("F") && column.endsWith("T") ? 1 : 2);
    }

    public String text() {
      return String.format(Locale.ROOT, "%s: %.2f %%", column, percent);
    }
  }

  /** The columns that differ by more than they may, each with its error. */
  public static List<String> misses(SummaryTable reference, SummaryTable run) {
    return differences(reference, run).stream()
        .filter(one -> !one.holds())
        .map(Difference::text)
        .toList();
  }

  /** The error of each column of the reference. */
  public static List<Difference> differences(SummaryTable reference, SummaryTable run) {
    double[] times = reference.column("TIME");
    List<Difference> differences = new ArrayList<>();
    for (String name : reference.names()) {
      double[] expected = reference.column(name);
      double[] got = run.column(name);
      double[] runTimes = run.column("TIME");
      double sum = 0;
      for (int row = 0, at = 0; row < times.length; row++) {
        while (runTimes[at] < times[row] - 1e-5 * Math.max(1, times[row])) {
          at++;
        }
        sum += Math.abs(got[at] - expected[row]);
      }
      differences.add(new Difference(name, 100 * sum / times.length / scale(reference, name)));
    }
    return differences;
  }

  private static double scale(SummaryTable reference, String name) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = 0;
    double familyPeak = 0;
    for (String other : reference.names()) {
      for (double value : reference.column(other)) {
        if (isPressure(other) && value > 0) {
          lowest = Math.min(lowest, value);
          highest = Math.max(highest, value);
        }
        familyPeak =
            mnemonic(other).equals(mnemonic(name))
                ? Math.max(familyPeak, Math.abs(value))
                : familyPeak;
      }
    }
    double peak = Arrays.stream(reference.column(name)).map(Math::abs).max().orElse(0);
    return isPressure(name) && highest > lowest
        ? highest - lowest
        : Math.max(peak, familyPeak / 20);
  }

  private static boolean isPressure(String name) {
    return name.equals("FPR") || mnemonic(name).equals("WBHP") || mnemonic(name).equals("SPR");
  }

  private static String mnemonic(String name) {
    return name.contains(":") ? name.substring(0, name.indexOf(':')) : name;
  }
}
