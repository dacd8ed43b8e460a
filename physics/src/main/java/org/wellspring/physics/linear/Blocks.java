package org.wellspring.physics.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Kernels on square blocks, stored by rows from an offset in an array. Small ones are unrolled. */
final class Blocks {
  private static final int SMALL = 3;

  private Blocks() {}

  /** y[at...] += sign * (blocks {@code from} to {@code to} of the matrix) x. */
  static void addRowProduct(
      double sign, BlockMatrix matrix, int from, int to, double[] x, double[] y, int at) {
    if (matrix.blockSize() > SMALL) {
      addLargeRowProduct(sign, matrix, from, to, x, y, at);
      return;
    }
    int[] columns = matrix.columns();
    double[] a = matrix.values();
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    if (matrix.blockSize() == 1) {
      for (int k = from; k < to; k++) {
        s0 += a[k] * x[columns[k]];
      }
    } else if (matrix.blockSize() == 2) {
      for (int k = from; k < to; k++) {
        int j = 2 * columns[k];
        s0 += a[4 * k] * x[j] + a[4 * k + 1] * x[j + 1];
        s1 += a[4 * k + 2] * x[j] + a[4 * k + 3] * x[j + 1];
      }
      y[at + 1] += sign * s1;
    } else {
      for (int k = from; k < to; k++) {
        int j = 3 * columns[k];
        s0 += a[9 * k] * x[j] + a[9 * k + 1] * x[j + 1] + a[9 * k + 2] * x[j + 2];
        s1 += a[9 * k + 3] * x[j] + a[9 * k + 4] * x[j + 1] + a[9 * k + 5] * x[j + 2];
        s2 += a[9 * k + 6] * x[j] + a[9 * k + 7] * x[j + 1] + a[9 * k + 8] * x[j + 2];
      }
      y[at + 1] += sign * s1;
      y[at + 2] += sign * s2;
    }
    y[at] += sign * s0;
  }

  /** Takes two rows at a time, so that the sums do not wait for each other. */
  private static void addLargeRowProduct(
      double sign, BlockMatrix matrix, int from, int to, double[] x, double[] y, int at) {
    int size = matrix.blockSize();
    double[] a = matrix.values();
    for (int k = from; k < to; k++) {
      int column = size * matrix.columns()[k];
      for (int i = 0; i < size; i += 2) {
        boolean pair = i + 1 < size;
        int upper = (k * size + i) * size;
        int lower = pair ? upper + size : upper;
        double first = 0;
        double second = 0;
        for (int j = 0; j < size; j++) {
          first += a[upper + j] * x[column + j];
          second += a[lower + j] * x[column + j];
        }
        y[at + i] += sign * first;
        if (pair) {
          y[at + i + 1] += sign * second;
        }
      }
    }
  }

  /** C -= A B, passing over the zeros of A. */
  private static void subtractLargeProduct(
      int size, double[] a, int atA, double[] b, int atB, double[] c, int atC) {
    for (int i = 0; i < size; i++) {
      for (int k = 0; k < size; k++) {
        double factor = a[atA + i * size + k];
        if (factor != 0) {
          for (int j = 0; j < size; j++) {
            c[atC + i * size + j] -= factor * b[atB + k * size + j];
          }
        }
      }
    }
  }

  private static boolean invertLarge(int size, double[] a, int at, double[] scratch) {
    System.arraycopy(a, at, scratch, 0, size * size);
    DMatrixRMaj block = DMatrixRMaj.wrap(size, size, scratch);
    boolean regular = CommonOps_DDRM.invert(block);
    System.arraycopy(scratch, 0, a, at, size * size);
    return regular && Double.isFinite(CommonOps_DDRM.elementSum(block));
  }

  /** C -= A B. */
  static void subtractProduct(
      int size, double[] a, int atA, double[] b, int atB, double[] c, int atC) {
    if (size > SMALL) {
      subtractLargeProduct(size, a, atA, b, atB, c, atC);
      return;
    }
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
          sum += a[atA + i * size + k] * b[atB + k * size + j];
        }
        c[atC + i * size + j] -= sum;
      }
    }
  }

  /**
   * Inverts a block in place, by cofactors if it is small. Returns false if it is singular or not
   * finite.
   */
  static boolean invert(int size, double[] a, int at, double[] scratch) {
    if (size > SMALL) {
      return invertLarge(size, a, at, scratch);
    }
    if (size == 1) {
      scratch[0] = 1;
    } else if (size == 2) {
      scratch[0] = a[at + 3];
      scratch[1] = -a[at + 1];
      scratch[2] = -a[at + 2];
      scratch[3] = a[at];
    } else {
      for (int i = 0; i < 3; i++) {
        int second = at + (i + 1) % 3 * 3;
        int third = at + (i + 2) % 3 * 3;
        for (int j = 0; j < 3; j++) {
          int left = (j + 1) % 3;
          int right = (j + 2) % 3;
          scratch[3 * j + i] =
              a[second + left] * a[third + right] - a[second + right] * a[third + left];
        }
      }
    }
    double determinant = 0;
    for (int j = 0; j < size; j++) {
      determinant += a[at + j] * scratch[j * size];
    }
    double reciprocal = 1 / determinant;
    for (int k = 0; k < size * size; k++) {
      a[at + k] = scratch[k] * reciprocal;
    }
    return Double.isFinite(determinant) && Double.isFinite(reciprocal);
  }
}
