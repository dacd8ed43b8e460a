package org.wellspring.physics.element;

import java.util.Arrays;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.solute.FaceFlow;
import org.wellspring.physics.solute.Nodes;

/**
 * The shape functions of an element on the unit box, which are products of Lagrange polynomials, at
 * the points of a Gauss rule that is exact for mass and advection.
 */
final class Shapes {
  final int size;

  /** Of each point; they sum to one. */
  final double[] weights;

  /** By point and direction, from 0 to 1. */
  final double[][] points;

  /** By point and node. */
  final double[][] values;

  /** By point, direction and node. */
  final double[][][] slopes;

  private final Nodes nodes;
  private final Quadrature rule;
  private final boolean lumped;

  /**
   * The means over a cell, or over one of its faces.
   *
   * @param products of Ni Nj by rows, or their row sums on the diagonal if mass is lumped
   * @param shares of Ni
   */
  record Means(double[] products, double[] shares) {}

  /** Over the cell, then by the side of {@link FaceFlow}. */
  private final Means[] means = new Means[7];

  Shapes(Nodes nodes, boolean lumped) {
    this.nodes = nodes;
    this.lumped = lumped;
    size = nodes.perCell();
    rule = Quadrature.gauss(1, 2 * nodes.degree());
    int dimension = nodes.dimension();
    // The rule has as many points as the element has nodes, and they are numbered alike.
    weights = new double[size];
    points = new double[size][dimension];
    values = new double[size][size];
    slopes = new double[size][dimension][size];
    for (int point = 0; point < size; point++) {
      weights[point] = 1;
      for (int d = 0; d < dimension; d++) {
        weights[point] *= rule.weights()[nodes.place(point, d)];
        points[point][d] = rule.points()[nodes.place(point, d)][0];
      }
      for (int node = 0; node < size; node++) {
        values[point][node] = shape(node, points[point], -1);
        for (int d = 0; d < dimension; d++) {
          slopes[point][d][node] = shape(node, points[point], d);
        }
      }
    }
    Arrays.setAll(means, at -> integrate(at - 1));
  }

  /** Over a side of the cell, or over all of it for {@link FaceFlow#INSIDE}. */
  Means over(int side) {
    return means[side + 1];
  }

  private Means integrate(int side) {
    double[] products = new double[size * size];
    double[] shares = new double[size];
    for (int point = 0; point < size; point++) {
      double[] at = points[point].clone();
      for (int d = 0; d < at.length; d++) {
        at[d] = side != FaceFlow.INSIDE && nodes.axes()[d] == side / 2 ? side % 2 : at[d];
      }
      for (int i = 0; i < size; i++) {
        double share = weights[point] * shape(i, at, -1);
        shares[i] += share;
        for (int j = 0; j < size; j++) {
          products[size * i + (lumped ? i : j)] += share * shape(j, at, -1);
        }
      }
    }
    return new Means(products, shares);
  }

  /** A node's function, or its derivative along one direction. */
  private double shape(int node, double[] at, int derived) {
    double product = 1;
    for (int d = 0; d < at.length; d++) {
      int place = nodes.place(node, d);
      product *= d == derived ? slope(place, at[d]) : value(place, at[d]);
    }
    return product;
  }

  private double value(int place, double x) {
    if (nodes.degree() == 1) {
      return place == 0 ? 1 - x : x;
    }
    return place == 0 ? (1 - x) * (1 - 2 * x) : place == 1 ? 4 * x * (1 - x) : x * (2 * x - 1);
  }

  private double slope(int place, double x) {
    if (nodes.degree() == 1) {
      return place == 0 ? -1 : 1;
    }
    return place == 0 ? 4 * x - 3 : place == 1 ? 4 - 8 * x : 4 * x - 1;
  }
}
