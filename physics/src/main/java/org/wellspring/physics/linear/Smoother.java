package org.wellspring.physics.linear;

import java.util.Arrays;

/**
 * Gauss-Seidel inside each slab and Jacobi between slabs, so that no thread reads what another
 * writes. The matrix is split as D + L + U + X, where X joins different slabs: a forward sweep from
 * zero then reads only L, and its residual only U and X.
 */
final class Smoother {
  private final Slabs slabs;
  private final int[] rowStart;
  private final int[] columns;
  private final FloatRows lower;
  private final FloatRows upper;
  private final FloatRows crossing;
  private final int[][] crossingRows;
  private final double[] inverseDiagonal;

  private Smoother(int[] rowStart, int[] columns, Slabs slabs) {
    int size = rowStart.length - 1;
    this.slabs = slabs;
    this.rowStart = rowStart;
    this.columns = columns;
    inverseDiagonal = new double[size];
    crossingRows = new int[slabs.count()][];
    int[][] lengths = new int[3][size + 1];
    slabs.forEach(
        (slab, from, to) -> {
          int[] found = new int[to - from];
          int count = 0;
          for (int row = from; row < to; row++) {
            countRow(row, from, to, lengths);
            if (lengths[2][row + 1] > 0) {
              found[count++] = row;
            }
          }
          crossingRows[slab] = Arrays.copyOf(found, count);
        });
    lower = FloatRows.withLengths(lengths[0]);
    upper = FloatRows.withLengths(lengths[1]);
    crossing = FloatRows.withLengths(lengths[2]);
  }

  /** A smoother for the finest level, to be filled by {@link #load}. */
  static Smoother forPattern(SparseMatrix matrix, Slabs slabs) {
    return new Smoother(matrix.rowStart(), matrix.columns(), slabs);
  }

  static Smoother of(LevelMatrix matrix, Slabs slabs) {
    FloatRows couplings = matrix.couplings();
    Smoother smoother = new Smoother(couplings.start(), couplings.columns(), slabs);
    slabs.forEach(
        (slab, from, to) -> {
          for (int row = from; row < to; row++) {
            smoother.loadRow(row, from, to, matrix);
          }
        });
    return smoother;
  }

  /** Takes new values for the pattern, leaving out the halo. */
  void load(double[] values) {
    slabs.forEach(
        (slab, from, to) -> {
          for (int row = from; row < to; row++) {
            loadRow(row, from, to, values);
          }
        });
  }

  /** One forward sweep from x = 0, and the residual that it leaves. */
  void presmooth(double[] rhs, double[] x, double[] residual) {
    slabs.forEach(
        (slab, from, to) -> {
          forward(rhs, x, from, to);
          negatedUpper(x, residual, from, to);
        });
    if (slabs.count() > 1) {
      for (int[] rows : crossingRows) {
        subtractCrossing(rows, x, residual);
      }
    }
  }

  /** One backward sweep from x, which stays as it is, into {@code output}. */
  void postsmooth(double[] rhs, double[] x, double[] output) {
    slabs.forEach(
        (slab, from, to) -> {
          System.arraycopy(rhs, from, output, from, to - from);
          subtractCrossing(crossingRows[slab], x, output);
          backward(x, output, from, to);
        });
  }

  private void forward(double[] rhs, double[] x, int from, int to) {
    for (int row = from; row < to; row++) {
      x[row] = (rhs[row] - lower.dot(row, x)) * inverseDiagonal[row];
    }
  }

  private void negatedUpper(double[] x, double[] output, int from, int to) {
    for (int row = from; row < to; row++) {
      output[row] = -upper.dot(row, x);
    }
  }

  private void backward(double[] x, double[] output, int from, int to) {
    for (int row = to - 1; row >= from; row--) {
      output[row] =
          (output[row] - lower.dot(row, x) - upper.dot(row, output)) * inverseDiagonal[row];
    }
  }

  private void subtractCrossing(int[] rows, double[] x, double[] output) {
    for (int row : rows) {
      output[row] -= crossing.dot(row, x);
    }
  }

  private void countRow(int row, int from, int to, int[][] lengths) {
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      int column = columns[k];
      if (column != row && column < inverseDiagonal.length) {
        lengths[column < from || column >= to ? 2 : column < row ? 0 : 1][row + 1]++;
      }
    }
  }

  private void loadRow(int row, int from, int to, double[] values) {
    int nextLower = lower.start()[row];
    int nextUpper = upper.start()[row];
    int nextCrossing = crossing.start()[row];
    double diagonal = 0;
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      int column = columns[k];
      float value = (float) values[k];
      if (column == row) {
        diagonal += values[k];
      } else if (column < inverseDiagonal.length) {
        diagonal += values[k] - value; // rounding must not change the row's sum
        if (column < from || column >= to) {
          put(crossing, nextCrossing++, column, value);
        } else if (column < row) {
          put(lower, nextLower++, column, value);
        } else {
          put(upper, nextUpper++, column, value);
        }
      }
    }
    inverseDiagonal[row] = diagonal == 0 ? 0 : 1 / diagonal;
  }

  private void loadRow(int row, int from, int to, LevelMatrix matrix) {
    int nextLower = lower.start()[row];
    int nextUpper = upper.start()[row];
    int nextCrossing = crossing.start()[row];
    for (int k = rowStart[row]; k < rowStart[row + 1]; k++) {
      int column = columns[k];
      float value = matrix.couplings().values()[k];
      if (column < from || column >= to) {
        put(crossing, nextCrossing++, column, value);
      } else if (column < row) {
        put(lower, nextLower++, column, value);
      } else {
        put(upper, nextUpper++, column, value);
      }
    }
    double diagonal = matrix.diagonal(row);
    inverseDiagonal[row] = diagonal == 0 ? 0 : 1 / diagonal;
  }

  private static void put(FloatRows part, int slot, int column, float value) {
    part.columns()[slot] = column;
    part.values()[slot] = value;
  }
}
