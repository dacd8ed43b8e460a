package org.wellspring.physics.table;

/**
 * Piecewise-linear functions of one argument on shared knots. {@link #locate} finds the segment
 * through evenly spaced buckets, without a search, and one call serves every column.
 *
 * @param segments each holds its upper bound, an anchor x, then (y at the anchor, slope) for each
 *     column: {@code stride} values in all
 * @param buckets the segment at which each bucket's search starts
 * @param origin the first knot, where the buckets start
 */
public record Table(
    double[] knots,
    int stride,
    double[] segments,
    int[] buckets,
    double origin,
    double bucketsPerUnit) {
  private static final int BUCKETS_PER_KNOT = 16;

  /** A table that holds its end values beyond its knots. */
  public static Table clamped(double[] knots, double[]... columns) {
    return of(knots, columns, false);
  }

  /** A table that continues its end segments beyond its knots. */
  public static Table extrapolated(double[] knots, double[]... columns) {
    return of(knots, columns, true);
  }

  private static Table of(double[] x, double[][] columns, boolean extrapolate) {
    int n = x.length;
    for (int k = 1; k < n; k++) {
      if (!(x[k] > x[k - 1])) {
        throw new IllegalArgumentException("knots must increase: " + x[k - 1] + ", " + x[k]);
      }
    }
    int stride = 2 + 2 * columns.length;
    double[] segments = new double[(n + 1) * stride];
    for (int s = 0; s <= n; s++) {
      int anchor = Math.max(s - 1, 0);
      int low = Math.min(anchor, n - 2);
      boolean flat = n == 1 || (!extrapolate && (s == 0 || s == n));
      segments[s * stride] = s < n ? x[s] : Double.NaN; // nothing is >= NaN, so locate stops here
      segments[s * stride + 1] = x[anchor];
      for (int c = 0; c < columns.length; c++) {
        double[] y = columns[c];
        segments[s * stride + 2 + 2 * c] = y[anchor];
        segments[s * stride + 3 + 2 * c] = flat ? 0 : (y[low + 1] - y[low]) / (x[low + 1] - x[low]);
      }
    }
    int[] buckets = new int[BUCKETS_PER_KNOT * n];
    double bucketsPerUnit = n == 1 ? 0 : buckets.length / (x[n - 1] - x[0]);
    Table table = new Table(x.clone(), stride, segments, buckets, x[0], bucketsPerUnit);
    for (int b = 1, s = 0; b < buckets.length; b++) {
      while (s < n && table.bucket(x[s]) < b) {
        s++;
      }
      buckets[b] = n == 1 ? 0 : s * stride;
    }
    return table;
  }

  private int bucket(double x) {
    return Math.max(0, Math.min(buckets.length - 1, (int) ((x - origin) * bucketsPerUnit)));
  }

  /** The segment that holds x, for {@link #value} and {@link #slope}. A knot opens its segment. */
  public int locate(double x) {
    int segment = buckets[bucket(x)];
    while (x >= segments[segment]) {
      segment += stride;
    }
    return segment;
  }

  public double value(int segment, int column, double x) {
    int at = segment + 2 + 2 * column;
    return segments[at] + segments[at + 1] * (x - segments[segment + 1]);
  }

  public double slope(int segment, int column) {
    return segments[segment + 3 + 2 * column];
  }

  /** One column at one point. */
  public double at(int column, double x) {
    return value(locate(x), column, x);
  }

  @Override
  public double[] knots() {
    return knots.clone();
  }

  public double firstKnot() {
    return origin;
  }

  public double lastKnot() {
    return knots[knots.length - 1];
  }
}
