package org.wellspring.physics.network;

import java.util.Arrays;

/** Sums and products of arrays that leave their arguments unchanged. */
final class Arithmetic {
  /** A floor for the scale of a field that has decayed to nothing. */
  static final double TINY = 1e-100;

  private Arithmetic() {}

  static double[] plus(double[] base, double factor, double[] other) {
    double[] sum = new double[base.length];
    Arrays.setAll(sum, at -> base[at] + factor * other[at]);
    return sum;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }

  static double[] times(float[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      double sum = 0;
      for (int at = 0; at < vector.length; at++) {
        sum += rows[row][at] * vector[at];
      }
      product[row] = sum;
    }
    return product;
  }

  static double absoluteSum(double[] values) {
    return Arrays.stream(values).map(Math::abs).sum();
  }

  static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }
}
