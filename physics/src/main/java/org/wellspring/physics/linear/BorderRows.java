package org.wellspring.physics.linear;

import java.util.Arrays;

/**
 * The last rows of a pressure matrix, one for each well. A row either couples the well to its cells
 * or fixes its value, and a hierarchy built for the one does not suit the other.
 */
final class BorderRows {
  private final SparseMatrix matrix;
  private final int first;
  private final boolean[] coupled;

  BorderRows(SparseMatrix matrix, int count) {
    this.matrix = matrix;
    first = matrix.rowCount() - count;
    coupled = new boolean[count];
  }

  /** Whether a row has changed its kind since the last call. */
  boolean pollFlipped() {
    boolean flipped = false;
    for (int row = first; row < matrix.rowCount(); row++) {
      boolean now = false;
      for (int k = matrix.rowStart()[row] + 1; k < matrix.rowStart()[row + 1]; k++) {
        now |= matrix.values()[k] != 0;
      }
      flipped |= now != coupled[row - first];
      coupled[row - first] = now;
    }
    return flipped;
  }

  /**
   * A factor for every row: 1 for a cell; for a well, what makes its row as heavy as its column.
   */
  double[] rowWeights(LevelMatrix local) {
    FloatRows couplings = local.couplings();
    double[] weights = new double[local.size()];
    Arrays.fill(weights, 0, first, 1);
    for (int k = 0; k < couplings.start()[first]; k++) {
      if (couplings.columns()[k] >= first) {
        weights[couplings.columns()[k]] += couplings.values()[k];
      }
    }
    for (int row = first; row < weights.length; row++) {
      double rowSum = couplings.rowSum(row);
      weights[row] = rowSum == 0 || weights[row] == 0 ? 1 : weights[row] / rowSum;
    }
    return weights;
  }
}
