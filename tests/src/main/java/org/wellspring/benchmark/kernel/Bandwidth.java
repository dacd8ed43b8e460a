package org.wellspring.benchmark.kernel;

import java.util.Arrays;
import org.wellspring.participant.Workers;

/** Streams through arrays of 256 MiB each, which no cache holds. */
final class Bandwidth {
  private static final int CHUNKS = 64;
  private static final int CHUNK = 1 << 19;
  private static final int LENGTH = CHUNKS * CHUNK;

  /** Two reads and a write for each element, as McCalpin (1995) counts them. */
  static final long TRIAD_BYTES = 24L * LENGTH;

  static final long SUM_BYTES = 8L * LENGTH;

  private final double[] a = new double[LENGTH];
  private final double[] b = new double[LENGTH];
  private final double[] c = new double[LENGTH];
  private final long[] integers = new long[LENGTH];
  private final long[] sums = new long[CHUNKS];

  Bandwidth() {
    Arrays.fill(b, 1);
    Arrays.fill(c, 2);
    Arrays.fill(integers, 3);
  }

  double[] triad(Workers workers) {
    workers.forEach(CHUNKS, chunk -> triad(a, b, c, chunk * CHUNK, (chunk + 1) * CHUNK));
    return a;
  }

  private static void triad(double[] a, double[] b, double[] c, int from, int to) {
    for (int at = from; at < to; at++) {
      a[at] = b[at] + 3 * c[at];
    }
  }

  /** Adds integers, since a sum of doubles would wait for its additions and not for memory. */
  long[] sum(Workers workers) {
    workers.forEach(
        CHUNKS, chunk -> sums[chunk] = sum(integers, chunk * CHUNK, (chunk + 1) * CHUNK));
    return sums;
  }

  private static long sum(long[] values, int from, int to) {
    long sum = 0;
    for (int at = from; at < to; at += 4) {
      sum += (values[at] + values[at + 1]) + (values[at + 2] + values[at + 3]);
    }
    return sum;
  }
}
