package org.wellspring.physics.polynomial;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A rule for the mean over the reference simplex: a point, the interval [0, 1], or the triangle x,
 * y ≥ 0, x + y ≤ 1. The weights are positive and sum to one.
 */
public record Quadrature(double[][] points, double[] weights) {
  /**
   * Gauss's rule, exact up to the degree. The triangle's is that of a square with one side shrunk.
   */
  public static Quadrature gauss(int dimension, int degree) {
    return switch (dimension) {
      case 0 -> new Quadrature(new double[1][0], new double[] {1});
      case 1 -> interval(degree / 2 + 1);
      case 2 -> triangle(interval((degree + 1) / 2 + 1), interval(degree / 2 + 1));
      default -> throw new IllegalArgumentException("no rule in " + dimension + " dimensions");
    };
  }

  public int size() {
    return weights.length;
  }

  private static Quadrature interval(int count) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, 0, 1);
    double[][] points = new double[count][];
    double[] weights = new double[count];
    for (int at = 0; at < count; at++) {
      points[at] = new double[] {rule.getPoint(at)};
      weights[at] = rule.getWeight(at);
    }
    return new Quadrature(points, weights);
  }

  /** (x, y) = r (s, 1 - s), which treats the two axes alike. */
  private static Quadrature triangle(Quadrature outward, Quadrature across) {
    double[][] points = new double[outward.size() * across.size()][];
    double[] weights = new double[points.length];
    for (int at = 0; at < points.length; at++) {
      int ring = at / across.size();
      double r = outward.points[ring][0];
      double s = across.points[at % across.size()][0];
      points[at] = new double[] {r * s, r * (1 - s)};
      weights[at] = 2 * r * outward.weights[ring] * across.weights[at % across.size()];
    }
    return new Quadrature(points, weights);
  }
}
