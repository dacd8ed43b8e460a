package org.wellspring.physics.linear;

import java.util.Arrays;

/**
 * A level's matrix as its off-diagonal couplings and its row sums. The diagonal follows from them,
 * so rounding the couplings to single precision cannot swamp a small storage term, and a singular
 * matrix stays exactly singular on every level.
 */
record LevelMatrix(FloatRows couplings, double[] rowSums, Cut cut) {

  /** A matrix with the given values, without zeros and with no column twice. */
  static LevelMatrix of(SparseMatrix matrix, RoundedValues values, Cut cut, Slabs slabs) {
    int rows = matrix.rowCount();
    int[] lengths = new int[rows + 1];
    double[] rowSums = new double[rows];
    RowCollector[] parts = new RowCollector[slabs.count()];
    slabs.forEach(
        (slab, from, to) -> {
          parts[slab] = new RowCollector(lengths, matrix.rowStart()[to] - matrix.rowStart()[from]);
          RowAccumulator merged = new RowAccumulator(cut.columns());
          for (int row = from; row < to; row++) {
            rowSums[row] = values.get(matrix.rowStart()[row]);
            copyRow(matrix, values, row, merged, parts[slab]);
          }
        });
    return new LevelMatrix(RowCollector.join(parts), rowSums, cut);
  }

  private static void copyRow(
      SparseMatrix matrix,
      RoundedValues values,
      int row,
      RowAccumulator merged,
      RowCollector output) {
    for (int k = matrix.rowStart()[row] + 1; k < matrix.rowStart()[row + 1]; k++) {
      int column = matrix.columns()[k];
      if (column != row && values.get(k) != 0) {
        merged.add(column, values.get(k));
      }
    }
    for (int slot = 0; slot < merged.size(); slot++) {
      output.append(merged.column(slot), merged.value(slot));
    }
    output.finishRow(row);
    merged.clear();
  }

  int size() {
    return rowSums.length;
  }

  /**
   * A factor for each row: 1 for a cell; for a well, what makes its row as heavy as its column.
   * Collective.
   */
  double[] rowWeights(int borderRows) {
    int cells = size() - borderRows;
    double[] weights = new double[cut.columns()];
    int end = cells == weights.length ? 0 : couplings.start()[cells];
    for (int k = 0; k < end; k++) {
      if (couplings.columns()[k] >= cells) {
        weights[couplings.columns()[k]] += couplings.values()[k];
      }
    }
    cut.addToOwners(weights);
    Arrays.fill(weights, 0, cells, 1);
    for (int row = cells; row < size(); row++) {
      double rowSum = couplings.rowSum(row);
      weights[row] = rowSum == 0 || weights[row] == 0 ? 1 : weights[row] / rowSum;
    }
    return weights;
  }

  double diagonal(int row) {
    return rowSums[row] - couplings.rowSum(row);
  }
}
