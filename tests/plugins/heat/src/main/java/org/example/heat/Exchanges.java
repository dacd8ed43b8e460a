package org.example.heat;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Linear equations in which each unknown is a weighted mean of its neighbours and of given values.
 * They are solved by BiCGStab (van der Vorst 1992), with an incomplete factorisation that changes
 * only the diagonal, which is exact along a row of cells.
 */
final class Exchanges {
  private static final int MOST_ITERATIONS = 500;

  /** The residual of an equation over its diagonal, in K. */
  private static final double TOLERANCE = 1e-10;

  private final double[] diagonal;
  private final double[] given;
  private final int[] low;
  private final int[] high;
  private final double[] intoLow;
  private final double[] intoHigh;
  private int links;

  Exchanges(int nodes, int mostLinks) {
    diagonal = new double[nodes];
    given = new double[nodes];
    low = new int[mostLinks];
    high = new int[mostLinks];
    intoLow = new double[mostLinks];
    intoHigh = new double[mostLinks];
  }

  int nodes() {
    return diagonal.length;
  }

  /** Draws a node towards a value. */
  void pull(int node, double weight, double value) {
    diagonal[node] += weight;
    given[node] += weight * value;
  }

  /** Draws b towards a with one weight, and a towards b with another. */
  void link(int a, int b, double forward, double backward) {
    diagonal[b] += forward;
    diagonal[a] += backward;
    low[links] = Math.min(a, b);
    high[links] = Math.max(a, b);
    intoHigh[links] = a < b ? forward : backward;
    intoLow[links++] = a < b ? backward : forward;
  }

  /** Improves a guess in place, and returns the iterations that it took, or -1 on failure. */
  int solve(double[] x) {
    int[] order = linksByLowNode();
    double[] pivots = diagonal.clone();
    for (int link : order) {
      pivots[high[link]] -= intoHigh[link] * intoLow[link] / pivots[low[link]];
    }
    double[] r = times(x);
    Arrays.setAll(r, node -> given[node] / diagonal[node] - r[node]);
    // The first residual, the usual shadow, lies at the wells and is soon orthogonal to the others.
    double[] shadow =
        IntStream.range(0, x.length).mapToDouble(node -> 2 + Math.sin(node)).toArray();
    double[] p = r.clone();
    int iterations = 0;
    while (!isSmall(r)) {
      if (++iterations > MOST_ITERATIONS) {
        return -1;
      }
      double rho = dot(shadow, r);
      double[] y = precondition(p, order, pivots);
      double[] v = times(y);
      double alpha = rho / dot(shadow, v);
      add(x, alpha, y);
      add(r, -alpha, v);
      if (!isSmall(r)) {
        double[] z = precondition(r, order, pivots);
        double[] t = times(z);
        double omega = dot(t, r) / dot(t, t);
        add(x, omega, z);
        add(r, -omega, t);
        double beta = dot(shadow, r) / rho * alpha / omega;
        Arrays.setAll(p, node -> r[node] + beta * (p[node] - omega * v[node]));
      }
    }
    return iterations;
  }

  private int[] linksByLowNode() {
    return IntStream.range(0, links)
        .mapToLong(link -> (long) low[link] << Integer.SIZE | link)
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** The left-hand sides, each over its diagonal. */
  private double[] times(double[] x) {
    double[] product = x.clone();
    for (int link = 0; link < links; link++) {
      product[low[link]] -= intoLow[link] * x[high[link]] / diagonal[low[link]];
      product[high[link]] -= intoHigh[link] * x[low[link]] / diagonal[high[link]];
    }
    return product;
  }

  private double[] precondition(double[] r, int[] order, double[] pivots) {
    double[] z = new double[r.length];
    Arrays.setAll(z, node -> r[node] * diagonal[node] / pivots[node]);
    for (int link : order) {
      z[high[link]] += intoHigh[link] * z[low[link]] / pivots[high[link]];
    }
    for (int at = links - 1; at >= 0; at--) {
      int link = order[at];
      z[low[link]] += intoLow[link] * z[high[link]] / pivots[low[link]];
    }
    return z;
  }

  private static boolean isSmall(double[] residual) {
    return Arrays.stream(residual).allMatch(value -> Math.abs(value) <= TOLERANCE);
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(at -> a[at] * b[at]).sum();
  }

  private static void add(double[] to, double factor, double[] values) {
    Arrays.setAll(to, at -> to[at] + factor * values[at]);
  }
}
