package org.wellspring.physics.linear;

/**
 * A matrix in compressed rows, with a fixed pattern and values that its owner rewrites. Each row
 * starts with its diagonal; the other columns follow in any order, and one may stand twice. Columns
 * past the last row belong to the halo.
 */
public record SparseMatrix(int columnCount, int[] rowStart, int[] columns, double[] values) {
  public int rowCount() {
    return rowStart.length - 1;
  }

  /** y = A x, in the rows {@code from} (inclusive) to {@code to} (exclusive). */
  void multiply(double[] x, double[] y, int from, int to) {
    for (int row = from; row < to; row++) {
      double sum = 0;
      for (int k = rowStart[row], end = rowStart[row + 1]; k < end; k++) {
        sum += values[k] * x[columns[k]];
      }
      y[row] = sum;
    }
  }
}
