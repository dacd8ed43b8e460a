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
}
