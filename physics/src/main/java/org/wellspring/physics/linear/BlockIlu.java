package org.wellspring.physics.linear;

import java.util.Arrays;

/** Incomplete block LU without fill, held on a sorted copy of the pattern with inverted pivots. */
final class BlockIlu implements Preconditioner {
  private final BlockMatrix matrix;
  private final int size;
  private final int area;

  /** Each row holds its pivot first, then L from left to right, then U. */
  private final BlockMatrix factors;

  private final int[] upperStart;
  private final int[] slotOfEntry;

  /** The slots of the row being factored; whatever is left from earlier rows lies before it. */
  private final int[] slotOfColumn;

  private final double[] scratch;
  private final double[] forward;

  BlockIlu(BlockMatrix matrix) {
    this.matrix = matrix;
    size = matrix.blockSize();
    area = size * size;
    scratch = new double[area];
    int rows = matrix.rowCount();
    int[] start = new int[rows + 1];
    int[] columns = new int[matrix.rowStart()[rows]];
    upperStart = new int[rows];
    slotOfEntry = new int[columns.length];
    slotOfColumn = new int[rows];
    forward = new double[rows * size];
    int[] sorted = matrix.columns().clone();
    for (int row = 0; row < rows; row++) {
      start[row + 1] = mergeRow(row, sorted, columns, start[row]);
    }
    factors = new BlockMatrix(size, start, columns, new double[start[rows] * area]);
  }

  /** Writes a row's distinct columns from slot {@code first}, and returns the slot after them. */
  private int mergeRow(int row, int[] sorted, int[] columns, int first) {
    int begin = matrix.rowStart()[row];
    int end = matrix.rowStart()[row + 1];
    Arrays.sort(sorted, begin, end);
    int next = first;
    slotOfColumn[row] = next;
    columns[next++] = row;
    for (int k = begin; k < end; k++) {
      if (sorted[k] == row) {
        upperStart[row] = next;
      } else if (sorted[k] != columns[next - 1]) {
        slotOfColumn[sorted[k]] = next;
        columns[next++] = sorted[k];
      }
    }
    for (int k = begin; k < end; k++) {
      slotOfEntry[k] = slotOfColumn[matrix.columns()[k]];
    }
    return next;
  }

  /** Factors the matrix's present values. Returns false at a singular pivot. */
  boolean factor() {
    double[] values = factors.values();
    Arrays.fill(values, 0);
    Arrays.fill(slotOfColumn, -1);
    for (int k = 0; k < slotOfEntry.length; k++) {
      for (int i = 0; i < area; i++) {
        values[slotOfEntry[k] * area + i] += matrix.values()[k * area + i];
      }
    }
    for (int row = 0; row < upperStart.length; row++) {
      int pivot = factors.rowStart()[row];
      for (int k = pivot; k < factors.rowStart()[row + 1]; k++) {
        slotOfColumn[factors.columns()[k]] = k;
      }
      for (int k = pivot + 1; k < upperStart[row]; k++) {
        eliminate(k, pivot);
      }
      if (!Blocks.invert(size, values, pivot * area, scratch)) {
        return false;
      }
    }
    return true;
  }

  /** L_ik = A_ik / U_kk, then A_ij -= L_ik U_kj wherever A_ij is in the pattern. */
  private void eliminate(int slot, int rowBegin) {
    double[] values = factors.values();
    int above = factors.columns()[slot];
    int at = slot * area;
    for (int i = 0; i < area; i++) {
      scratch[i] = -values[at + i];
      values[at + i] = 0;
    }
    Blocks.subtractProduct(size, scratch, 0, values, factors.rowStart()[above] * area, values, at);
    for (int k = upperStart[above]; k < factors.rowStart()[above + 1]; k++) {
      int target = slotOfColumn[factors.columns()[k]];
      if (target >= rowBegin) {
        Blocks.subtractProduct(size, values, at, values, k * area, values, target * area);
      }
    }
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    int[] start = factors.rowStart();
    System.arraycopy(rhs, 0, forward, 0, forward.length);
    Arrays.fill(output, 0);
    for (int row = 0; row < upperStart.length; row++) {
      Blocks.addRowProduct(
          -1, factors, start[row] + 1, upperStart[row], forward, forward, row * size);
    }
    for (int row = upperStart.length - 1; row >= 0; row--) {
      Blocks.addRowProduct(
          -1, factors, upperStart[row], start[row + 1], output, forward, row * size);
      Blocks.addRowProduct(1, factors, start[row], start[row] + 1, forward, output, row * size);
    }
  }
}
