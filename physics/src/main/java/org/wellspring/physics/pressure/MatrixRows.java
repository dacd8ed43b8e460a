package org.wellspring.physics.pressure;

import java.util.Arrays;
import org.wellspring.physics.grid.MatrixBlocks;

/**
 * Spares the linear solver the matrix of fractured rock. A cell that touches only its fracture is
 * eliminated. Any other starts from the change that balances its own row, because a stiff pair's
 * residual is large and says little of the rest.
 */
final class MatrixRows {
  private final MatrixBlocks blocks;
  private final PressurePattern pattern;
  private final int[] rowStart;
  private final double[] values;

  // An eliminated cell's change is alone + following x its fracture's.
  private final double[] alone;
  private final double[] following;

  MatrixRows(MatrixBlocks blocks, PressurePattern pattern) {
    this.blocks = blocks;
    this.pattern = pattern;
    rowStart = pattern.matrix().rowStart();
    values = pattern.matrix().values();
    alone = new double[blocks.count()];
    following = new double[blocks.count()];
  }

  /** Reduces an assembled system, and writes the first guess for the own cells. */
  void reduce(double[] rhs, double[] change) {
    Arrays.fill(change, 0);

    for (int pair = 0; pair < blocks.count(); pair++) {
      int cell = blocks.matrix()[pair];
      if (isLeaf(cell)) {
        eliminate(pair, cell, rhs);
      } else {
        change[cell] = rhs[cell] / values[rowStart[cell]];
      }
    }
  }

  private void eliminate(int pair, int cell, double[] rhs) {
    int upper = pattern.upper()[blocks.connection()[pair]];
    int lower = pattern.lower()[blocks.connection()[pair]];
    alone[pair] = rhs[cell] / values[rowStart[cell]];
    following[pair] = -values[upper] / values[rowStart[cell]];
    values[rowStart[cell + 1]] += values[lower] * following[pair];
    rhs[cell + 1] -= values[lower] * alone[pair];
    values[upper] = 0;
    values[lower] = 0;
    rhs[cell] = 0;
  }

  /** Completes the solution of the reduced system. */
  void recover(double[] change) {
    for (int pair = 0; pair < blocks.count(); pair++) {
      int cell = blocks.matrix()[pair];
      if (isLeaf(cell)) {
        change[cell] = alone[pair] + following[pair] * change[cell + 1];
      }
    }
  }

  private boolean isLeaf(int cell) {
    return rowStart[cell + 1] - rowStart[cell] == 2;
  }
}
