package org.wellspring.physics.grid;

import java.util.Arrays;

/**
 * The pairs of a matrix cell and a fracture cell that fill the same space, with one entry for each.
 * The fracture cell's number follows the matrix cell's.
 *
 * @param matrix the matrix cells, in rising order
 * @param connection each pair's connection. It has no transmissibility: the exchange gives that.
 * @param shapeFactor in 1/m2
 * @param permeability of the matrix, in m2
 * @param volume the bulk volume, in m3
 * @param height of the blocks of matrix, in m; 0 where gravity does not drain them
 */
public record MatrixBlocks(
    int[] matrix,
    int[] connection,
    double[] shapeFactor,
    double[] permeability,
    double[] volume,
    double[] height) {
  public static final MatrixBlocks NONE =
      new MatrixBlocks(
          new int[0], new int[0], new double[0], new double[0], new double[0], new double[0]);

  public int count() {
    return matrix.length;
  }

  /** The first pair whose matrix cell has at least this number, or else the count. */
  public int firstFrom(int cell) {
    int found = Arrays.binarySearch(matrix, cell);
    return found >= 0 ? found : -found - 1;
  }

  /** Whether a cell is the fracture of a pair. */
  public boolean isFracture(int cell) {
    return Arrays.binarySearch(matrix, cell - 1) >= 0;
  }

  public int fracture(int pair) {
    return matrix[pair] + 1;
  }
}
