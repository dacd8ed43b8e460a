package org.wellspring.physics.element;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wellspring.physics.linear.BlockMatrix;
import org.wellspring.physics.linear.BlockSolver;
import org.wellspring.physics.linear.Convergence;

/** Solves for changes at the nodes, of which some are given. */
final class NodeSolver {
  /** What is left of the residual is the only mass that a step can lose. */
  private static final double TARGET = 1e-12;

  /** Rounding may keep a stiff system from the target. */
  private static final double ENOUGH = 1e-9;

  private static final int MOST_ITERATIONS = 200;

  /** The caller fills these, and finds them unchanged after a solve. */
  final double[] matrix;

  final double[] rhs;

  private final Pattern pattern;
  private final double[] scaled;
  private final double[] scaledRhs;
  private final BlockSolver solver;
  private int iterations;

  NodeSolver(Pattern pattern) {
    this.pattern = pattern;
    matrix = new double[pattern.columns.length];
    scaled = new double[matrix.length];
    rhs = new double[pattern.size];
    scaledRhs = new double[pattern.size];
    solver = new BlockSolver(new BlockMatrix(1, pattern.rowStart, pattern.columns, scaled));
  }

  /** The iterations since the last call. */
  int takeIterations() {
    int taken = iterations;
    iterations = 0;
    return taken;
  }

  /**
   * Returns whether it found the changes. An empty row gets none.
   *
   * @param given the change of each held node
   */
  boolean solve(List<HeldNode> held, ToDoubleFunction<HeldNode> given, double[] change) {
    for (int row = 0; row < pattern.size; row++) {
      scaleRow(row);
    }
    for (HeldNode node : held) {
      fix(node.node(), given.applyAsDouble(node));
    }
    // A tracer that has all but gone would underflow in the inner products.
    double largest = Double.MIN_NORMAL;
    for (double value : scaledRhs) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int row = 0; row < pattern.size; row++) {
      scaledRhs[row] /= largest;
    }
    Convergence result = solver.solve(scaledRhs, change, TARGET, MOST_ITERATIONS);
    iterations += result.iterations();
    for (int row = 0; row < pattern.size; row++) {
      change[row] *= largest;
    }
    return result.converged() || result.residualNorm() <= ENOUGH;
  }

  /** What a row lacks: for a held node, the mass that holding it takes. */
  double reaction(int row, double[] change) {
    return pattern.product(matrix, row, change) - rhs[row];
  }

  private void scaleRow(int row) {
    double size = 0;
    for (int at = pattern.rowStart[row]; at < pattern.rowStart[row + 1]; at++) {
      size += Math.abs(matrix[at]);
    }
    if (size == 0) {
      fix(row, 0);
      return;
    }
    for (int at = pattern.rowStart[row]; at < pattern.rowStart[row + 1]; at++) {
      scaled[at] = matrix[at] / size;
    }
    scaledRhs[row] = rhs[row] / size;
  }

  private void fix(int row, double value) {
    Arrays.fill(scaled, pattern.rowStart[row], pattern.rowStart[row + 1], 0);
    scaled[pattern.rowStart[row]] = 1;
    scaledRhs[row] = value;
  }
}
