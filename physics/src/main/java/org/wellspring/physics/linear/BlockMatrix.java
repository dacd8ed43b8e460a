package org.wellspring.physics.linear;

/**
 * A square matrix of dense blocks of one size in compressed rows, each block stored by rows. As in
 * {@link SparseMatrix}, a row starts with its diagonal, the other columns follow in any order, and
 * one may stand twice.
 */
public record BlockMatrix(int blockSize, int[] rowStart, int[] columns, double[] values) {
  public BlockMatrix {
    if (blockSize < 1) {
      throw new IllegalArgumentException("The block size must be positive, not " + blockSize);
    }
  }

  /** The number of rows of blocks. */
  public int rowCount() {
    return rowStart.length - 1;
  }
}
