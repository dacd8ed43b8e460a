package org.wellspring.physics.soil.galerkin;

import java.util.Arrays;
import java.util.stream.Stream;
import org.wellspring.physics.polynomial.OrthonormalBasis;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.simplex.Simplex;

/**
 * The basis of the reference cell at its quadrature points. Heads have the {@link #modes} of degree
 * p; residuals have the {@link #tests} of degree p + 1, which start with those.
 */
final class Element {
  /** The basis at a point: its values, and its derivatives by reference coordinate. */
  record Sample(double[] point, double[] values, double[][] slopes) {}

  final int dimension;
  final int modes;
  final int tests;
  final OrthonormalBasis basis;
  final Quadrature rule;
  final Quadrature faceRule;
  final Sample[] inside;

  /** By side and point. */
  final Sample[][] onFaces;

  /** The points inside, then those of every side. */
  final Sample[] everywhere;

  Element(int dimension, int degree) {
    this.dimension = dimension;
    basis = new OrthonormalBasis(dimension, degree + 1);
    modes = OrthonormalBasis.size(dimension, degree);
    tests = basis.size();
    rule = Quadrature.gauss(dimension, 2 * degree + 2);
    faceRule = Quadrature.gauss(dimension - 1, 2 * degree + 2);
    inside = Arrays.stream(rule.points()).map(this::sample).toArray(Sample[]::new);
    onFaces = new Sample[dimension + 1][faceRule.size()];
    for (int side = 0; side <= dimension; side++) {
      for (int at = 0; at < faceRule.size(); at++) {
        onFaces[side][at] = sample(Simplex.onFace(dimension, side, faceRule.points()[at]));
      }
    }
    everywhere =
        Stream.concat(Stream.of(inside), Stream.of(onFaces).flatMap(Stream::of))
            .toArray(Sample[]::new);
  }

  private Sample sample(double[] point) {
    double[][] slopes = new double[dimension][];
    Arrays.setAll(slopes, axis -> basis.derivatives(point, axis));
    return new Sample(point, basis.values(point), slopes);
  }

  /**
   * The sum of a head's modes times the functions, where the entry is cell * continua + continuum.
   */
  double combine(double[] heads, int entry, double[] functions) {
    double sum = 0;
    for (int i = 0; i < modes; i++) {
      sum += heads[entry * modes + i] * functions[i];
    }
    return sum;
  }

  /** Adds a multiple of the test functions to an entry's moments. */
  void addMoments(double[] moments, int entry, double factor, double[] functions) {
    for (int i = 0; i < tests; i++) {
      moments[entry * tests + i] += factor * functions[i];
    }
  }

  /** Writes the basis's derivatives along a direction in space. */
  void derive(Sample sample, Simplex shape, double[] direction, double[] output) {
    Arrays.fill(output, 0);
    for (int coordinate = 0; coordinate < dimension; coordinate++) {
      double rate = 0;
      for (int axis = 0; axis < dimension; axis++) {
        rate += shape.gradient(coordinate, axis) * direction[axis];
      }
      double[] slopes = sample.slopes[coordinate];
      for (int i = 0; i < tests; i++) {
        output[i] += rate * slopes[i];
      }
    }
  }
}
