package org.wellspring.physics.table;

import java.util.Arrays;

/**
 * A value that varies in time, and holds its end values beyond its times.
 *
 * @param times increasing
 * @param linear whether it runs straight between the times, or else holds each value until the next
 */
public record TimeSeries(double[] times, double[] values, boolean linear) {
  public static TimeSeries constant(double value) {
    return new TimeSeries(new double[] {0}, new double[] {value}, false);
  }

  /** The value at a time; at a jump, the one before it, as the step that ends there needs. */
  public double at(double time) {
    int found = Arrays.binarySearch(times, time);
    int next = found >= 0 ? found : -found - 1;
    if (next == 0) {
      return values[0];
    }
    if (next == times.length || !linear) {
      return values[next - 1];
    }
    double share = (time - times[next - 1]) / (times[next] - times[next - 1]);
    return values[next - 1] + share * (values[next] - values[next - 1]);
  }

  /** The exact mean over a span of positive length. */
  public double mean(double start, double end) {
    int found = Arrays.binarySearch(times, start);
    double sum = 0;
    double from = start;
    for (int k = found >= 0 ? found + 1 : -found - 1; k < times.length && times[k] < end; k++) {
      sum += (times[k] - from) * at((from + times[k]) / 2);
      from = times[k];
    }
    return (sum + (end - from) * at((from + end) / 2)) / (end - start);
  }
}
