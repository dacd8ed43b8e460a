package org.wellspring.physics.transport;

import java.util.Arrays;
import org.wellspring.physics.linear.BlockMatrix;
import org.wellspring.physics.linear.BlockSolver;
import org.wellspring.physics.linear.Convergence;

/**
 * Newton's method on all cells of a subdomain at once, with its halo held. It takes over where
 * sweeps crawl: strong capillarity ties a cell to its neighbours on every side, and no order of
 * cells unties that.
 */
final class GridNewton {
  private final Ledger ledger;
  private final int size;
  private final MixtureCell cellSolver;
  private final BlockMatrix matrix;
  private final BlockSolver solver;

  /** For each link, the block in the neighbour's row and the cell's column. */
  private final int[] mirror;

  private final double[] rhs;
  private final double[] update;
  private final double[] block = new double[9];

  GridNewton(Ledger ledger) {
    this.ledger = ledger;
    size = ledger.components;
    cellSolver = new MixtureCell(ledger);
    int cells = ledger.domain.ownedCells();
    int[] rowStart = new int[cells + 1];
    int[] columns = new int[cells + 2 * ledger.domain.subdomain().innerFaces()];
    int[] blockOfSide = new int[ledger.side.length];
    for (int cell = 0, at = 0; cell < cells; cell++) {
      columns[at++] = cell;
      for (int link = ledger.linkStart[cell]; link < ledger.linkStart[cell + 1]; link++) {
        if (ledger.neighbour[link] < cells) {
          blockOfSide[ledger.side[link]] = at;
          columns[at++] = ledger.neighbour[link];
        }
      }
      rowStart[cell + 1] = at;
    }
    mirror = new int[ledger.side.length];
    Arrays.setAll(mirror, link -> blockOfSide[ledger.side[link] ^ 1]);
    matrix = new BlockMatrix(size, rowStart, columns, new double[size * size * columns.length]);
    solver = new BlockSolver(matrix);
    rhs = new double[size * cells];
    update = new double[size * cells];
  }

  /** Takes one step, and leaves every cell touched. */
  void step() {
    int cells = ledger.domain.ownedCells();
    for (int cell = 0; cell < cells; cell++) {
      linearise(cell);
    }
    Convergence convergence = solver.solve(rhs, update, 1e-3, 200);
    for (int cell = 0; cell < cells && convergence.converged(); cell++) {
      cellSolver.load(cell);
      cellSolver.slopes.load(cellSolver.state);
      cellSolver.move(cell, 1, update, size * cell);
      cellSolver.load(cell);
    }
    for (int cell = 0; cell < cells; cell++) {
      cellSolver.evaluate(cell);
      cellSolver.record(cell);
    }
    Arrays.fill(ledger.touched, true);
  }

  private void linearise(int cell) {
    cellSolver.load(cell);
    cellSolver.evaluate(cell);
    cellSolver.slopes.load(cellSolver.state);
    cellSolver.differentiate(block);
    put(matrix.rowStart()[cell], cell);
    for (int component = 0; component < size; component++) {
      rhs[size * cell + component] = cellSolver.residual[component] * rowScale(cell, component);
    }
    for (int link = ledger.linkStart[cell]; link < ledger.linkStart[cell + 1]; link++) {
      if (ledger.neighbour[link] < matrix.rowCount()) {
        cellSolver.differentiateLink(cell, link, -ledger.dt, block);
        put(mirror[link], ledger.neighbour[link]);
      }
    }
  }

  private void put(int position, int cell) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < size; column++) {
        matrix.values()[(position * size + row) * size + column] =
            block[3 * row + column] * rowScale(cell, row);
      }
    }
  }

  private double rowScale(int cell, int component) {
    return ledger.volumeFactor[size * cell + component] / ledger.poreVolume[cell];
  }
}
