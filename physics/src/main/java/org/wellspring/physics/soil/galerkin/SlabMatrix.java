package org.wellspring.physics.soil.galerkin;

import java.util.Arrays;
import org.wellspring.physics.linear.BlockMatrix;
import org.wellspring.physics.linear.BlockSolver;

/**
 * The Jacobian of a time slab, with one block for each cell. Within a block the unknowns run by
 * time point, continuum and mode.
 */
final class SlabMatrix {
  private final BlockMatrix matrix;
  private final BlockSolver solver;
  private final TimeElement time;
  private final int modes;
  private final int continua;
  private final int size;
  private int stage;
  private double seconds;

  SlabMatrix(Space space, TimeElement time) {
    this.time = time;
    modes = space.element.modes;
    continua = space.continua;
    size = time.size() * continua * modes;
    int[] start = new int[space.cells.length + 1];
    int[] columns = new int[space.cells.length * (space.element.dimension + 2)];
    for (int cell = 0; cell < space.cells.length; cell++) {
      int next = start[cell];
      columns[next++] = cell;
      for (int neighbour : space.mesh.neighbours(cell)) {
        if (neighbour >= 0) {
          columns[next++] = neighbour;
        }
      }
      start[cell + 1] = next;
    }
    int blocks = start[space.cells.length];
    matrix =
        new BlockMatrix(
            size, start, Arrays.copyOf(columns, blocks), new double[blocks * size * size]);
    solver = new BlockSolver(matrix);
  }

  void clear() {
    Arrays.fill(matrix.values(), 0);
  }

  /** What is added next is a derivative by the heads at this time point of a step. */
  void select(int timePoint, double stepSize) {
    stage = timePoint;
    seconds = stepSize * time.basis.weight(timePoint);
  }

  /** The block of one cell's equations and another's unknowns. */
  int block(int cell, int other) {
    int slot = matrix.rowStart()[cell];
    while (matrix.columns()[slot] != other) {
      slot++;
    }
    return slot;
  }

  /** Adds factor test trialᵀ to the derivative of one continuum's loss by another's head. */
  void addLoss(int block, int row, int column, double factor, double[] test, double[] trial) {
    add(block, stage * continua + row, stage * continua + column, seconds * factor, test, trial);
  }

  /** Adds factor values valuesᵀ to the derivative of a continuum's water by its head. */
  void addWater(int block, int continuum, double factor, double[] values) {
    for (int row = 0; row < time.size(); row++) {
      double scaled = factor * time.change[row][stage];
      add(block, row * continua + continuum, stage * continua + continuum, scaled, values, values);
    }
  }

  private void add(int block, int row, int column, double factor, double[] test, double[] trial) {
    double[] values = matrix.values();
    int at = (block * size + row * modes) * size + column * modes;
    for (int i = 0; i < modes; i++, at += size) {
      double scaled = factor * test[i];
      for (int j = 0; j < modes; j++) {
        values[at + j] += scaled * trial[j];
      }
    }
  }

  /** Solves to a relative residual, and returns the number of iterations. */
  int solve(double[] rhs, double[] solution, double relative, int maxIterations) {
    return solver.solve(rhs, solution, relative, maxIterations).iterations();
  }
}
