package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Gauss-Seidel inside each slab, over its fine points and then its coarse ones, and Jacobi between
 * slabs, so that no thread reads what another writes. The matrix is split as D + L + U, where L
 * leads to the rows that the sweep has already passed: a sweep from zero then reads only L, and its
 * residual only U. The halo is in U, and so are the rows and columns of any points that rest.
 */
final class Smoother {
  private static final int LOWER = 0;
  private static final int UPPER = 1;

  private final Slabs slabs;
  private final PackedRows[] parts = new PackedRows[2];
  private final double[] inverseDiagonal;

  /** For each entry of the matrix, whether it belongs to L. */
  private boolean[] lower;

  /** Where each row starts in L and in U. */
  private int[][] firstSlots;

  private final BitSet resting;
  private final int[] restingRows;

  /** The {@code resting} points keep their values. */
  Smoother(SparseMatrix matrix, Coarsening.Split split, BitSet resting, Slabs slabs) {
    this.resting = resting;
    restingRows = resting.stream().toArray();
    int size = matrix.rowCount();
    this.slabs = slabs;
    inverseDiagonal = new double[size];
    int[] position = new int[size];
    lower = new boolean[matrix.columns().length];
    int[] order = new int[size];
    int[][] lengths = new int[2][size + 1];
    slabs.forEach(
        (slab, from, to) -> {
          orderFineFirst(split.coarseIndex(), order, position, from, to);
          for (int row = from; row < to; row++) {
            countRow(matrix, position, row, from, to, lengths);
          }
        });
    firstSlots = new int[2][size];
    for (int part = LOWER; part <= UPPER; part++) {
      int[] byPosition = PackedRows.firstSlots(lengths[part]);
      parts[part] = new PackedRows(byPosition, order, true, slabs);
      Arrays.setAll(firstSlots[part], row -> byPosition[position[row]]);
    }
    load(matrix);
  }

  /** Frees what only {@link #load} needs. */
  void freeze() {
    lower = new boolean[0];
    firstSlots = new int[0][];
  }

  /** Takes the present values of the matrix that it was built for. */
  void load(SparseMatrix matrix) {
    slabs.forEach(
        (slab, from, to) -> {
          for (int row = from; row < to; row++) {
            loadRow(matrix, row);
          }
        });
  }

  /** The first sweep walks three vectors, its residual two and the second sweep four. */
  long bytes() {
    long vector = 8L * inverseDiagonal.length;
    return 2 * (parts[LOWER].bytes() + parts[UPPER].bytes()) + (3 + 2 + 4) * vector;
  }

  /** One sweep from x = 0. */
  void presmooth(double[] rhs, double[] x) {
    slabs.forEach((slab, from, to) -> solveLower(rhs, x, slab, from, to));
    for (int row : restingRows) {
      x[row] = 0;
    }
  }

  /** The residual that {@link #presmooth} has left, once the halo of x is filled. */
  void residual(double[] rhs, double[] x, double[] residual) {
    slabs.forEach(
        (slab, from, to) -> {
          Arrays.fill(residual, from, to, 0);
          parts[UPPER].multiplyAdd(-1, x, residual, slab);
        });
    for (int row : restingRows) {
      residual[row] += rhs[row];
    }
  }

  /** One sweep from x, which stays as it is, into {@code output}. */
  void postsmooth(double[] rhs, double[] x, double[] output) {
    slabs.forEach(
        (slab, from, to) -> {
          System.arraycopy(rhs, from, output, from, to - from);
          parts[UPPER].multiplyAdd(-1, x, output, slab);
          solveLower(output, output, slab, from, to);
        });
    for (int row : restingRows) {
      output[row] = x[row];
    }
  }

  /** x = (D + L)^-1 rhs. */
  private void solveLower(double[] rhs, double[] x, int slab, int from, int to) {
    Vectors.multiply(inverseDiagonal, rhs, x, from, to);
    parts[LOWER].substitute(inverseDiagonal, x, slab);
  }

  /** Gives each row its position, or turn in the sweep. */
  private static void orderFineFirst(
      int[] coarseIndex, int[] order, int[] position, int from, int to) {
    int nextFine = from;
    int nextCoarse = from;
    for (int row = from; row < to; row++) {
      nextCoarse += coarseIndex[row] < 0 ? 1 : 0;
    }
    for (int row = from; row < to; row++) {
      position[row] = coarseIndex[row] < 0 ? nextFine++ : nextCoarse++;
      order[position[row]] = row;
    }
  }

  private boolean isLower(int[] position, int row, int column, int from, int to) {
    return column >= from
        && column < to
        && position[column] < position[row]
        && (restingRows.length == 0 || !(resting.get(row) || resting.get(column)));
  }

  private void countRow(
      SparseMatrix matrix, int[] position, int row, int from, int to, int[][] lengths) {
    int[] columns = matrix.columns();
    for (int k = matrix.rowStart()[row] + 1, end = matrix.rowStart()[row + 1]; k < end; k++) {
      if (columns[k] != row) {
        lower[k] = isLower(position, row, columns[k], from, to);
        lengths[lower[k] ? LOWER : UPPER][position[row] + 1]++;
      }
    }
  }

  /** What rounding takes from a coupling goes to the diagonal, which keeps the row's sum. */
  private void loadRow(SparseMatrix matrix, int row) {
    int[] columns = matrix.columns();
    double[] values = matrix.values();
    int nextLower = firstSlots[LOWER][row];
    int nextUpper = firstSlots[UPPER][row];
    int first = matrix.rowStart()[row];
    double diagonal = values[first];
    for (int k = first + 1, end = matrix.rowStart()[row + 1]; k < end; k++) {
      int column = columns[k];
      if (column == row) {
        diagonal += values[k];
      } else if (lower[k]) {
        diagonal += values[k] - parts[LOWER].put(nextLower++, column, values[k]);
      } else {
        diagonal += values[k] - parts[UPPER].put(nextUpper++, column, values[k]);
      }
    }
    inverseDiagonal[row] = diagonal == 0 ? 0 : 1 / diagonal;
  }
}
