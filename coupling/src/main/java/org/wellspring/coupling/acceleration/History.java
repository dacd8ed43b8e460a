package org.wellspring.coupling.acceleration;

import java.util.ArrayList;
import java.util.List;

/** The last iterates of one field, newest first. Nothing is computed until it is asked for. */
public final class History {
  /** The most iterates that can be measured. */
  static final int MAX_DEPTH = 40;

  private static final class Iterate {
    private final double[] read;
    private final double[] written;

    /** Products with this residual and with older ones, by their distance from it. */
    private final double[] products = new double[MAX_DEPTH];

    private int knownProducts;

    Iterate(double[] read, double[] written) {
      this.read = read;
      this.written = written;
    }
  }

  private final List<Iterate> iterates = new ArrayList<>();

  /** A measurement goes at most one iterate deeper than the last, so no more are kept. */
  private int measuredDepth = MAX_DEPTH - 1;

  public void clear() {
    measuredDepth = 1;
    iterates.clear();
  }

  public void add(double[] read, double[] written) {
    while (iterates.size() > measuredDepth) {
      iterates.remove(iterates.size() - 1);
    }
    iterates.add(0, new Iterate(read, written));
  }

  /** The inner products of the newest {@code depth} residuals. */
  public Products measure(int depth) {
    measuredDepth = depth;
    double[] gram = new double[depth * depth];
    for (int i = 0; i < depth; i++) {
      Iterate newer = iterates.get(i);
      for (int j = i; j < depth; j++) {
        if (j - i == newer.knownProducts) {
          newer.products[newer.knownProducts++] = residualProduct(newer, iterates.get(j));
        }
        gram[i * depth + j] = newer.products[j - i];
        gram[j * depth + i] = newer.products[j - i];
      }
    }
    Iterate newest = iterates.get(0);
    return new Products(gram, Math.max(squaredNorm(newest.read), squaredNorm(newest.written)));
  }

  /** The next iterate. Built from differences, so entries that stand still stay exact. */
  public double[] mix(Mixing mixing) {
    Iterate newest = iterates.get(0);
    double[] next = newest.written.clone();
    addDifference(next, mixing.read(), newest.read, newest.written);
    if (mixing.previousRead() != 0) {
      addDifference(next, mixing.previousRead(), iterates.get(1).read, newest.written);
    }
    for (int j = 1; j < mixing.written().length; j++) {
      addDifference(next, mixing.written()[j], iterates.get(j).written, newest.written);
    }
    return next;
  }

  private static void addDifference(double[] sum, double weight, double[] a, double[] b) {
    if (weight != 0) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * (a[i] - b[i]);
      }
    }
  }

  private static double residualProduct(Iterate a, Iterate b) {
    double sum = 0;
    for (int i = 0; i < a.read.length; i++) {
      sum += (a.written[i] - a.read[i]) * (b.written[i] - b.read[i]);
    }
    return sum;
  }

  private static double squaredNorm(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }
}
