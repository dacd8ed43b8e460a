package org.wellspring.physics.linear;

/** Dense vector kernels over the indices {@code from} (inclusive) to {@code to} (exclusive). */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b, int from, int to) {
    // Four sums, because a single one waits for each addition to finish.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** y += factor x. */
  static void addScaled(double factor, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += factor * x[i];
    }
  }

  /** y = a b, element by element. */
  static void multiply(double[] a, double[] b, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] = a[i] * b[i];
    }
  }

  static void scale(double factor, double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] *= factor;
    }
  }

  static boolean isZero(double[] x, int length) {
    for (int i = 0; i < length; i++) {
      if (x[i] != 0) {
        return false;
      }
    }
    return true;
  }
}
