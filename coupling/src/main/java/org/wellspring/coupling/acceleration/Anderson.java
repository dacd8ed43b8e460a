package org.wellspring.coupling.acceleration;

import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * Anderson mixing: with d_j = r_0 - r_j, minimises |r_0 - sum c_j d_j| and moves to g_0 - sum c_j
 * (g_0 - g_j). A difference that newer ones nearly span is left out.
 */
final class Anderson extends Accelerator {
  /** The least squared sine between a difference and the span of the newer ones. */
  private static final double INDEPENDENT = 1e-8;

  /** A squared residual this far above every remembered one shows that the history misleads. */
  private static final double GROWTH = 100;

  private static final double LARGEST_WEIGHT = 1e3;

  Anderson(int maxDepth, double firstFactor) {
    super(maxDepth, firstFactor);
  }

  @Override
  Optional<Mixing> weigh(double[][] gram) {
    int depth = gram.length;
    double worstBefore = 0;
    for (int j = 1; j < depth; j++) {
      worstBefore = Math.max(worstBefore, gram[j][j]);
    }
    if (gram[0][0] > GROWTH * worstBefore) {
      depth = 2;
      keep(depth);
    }
    int[] columns = new int[depth];
    int count = 0;
    double[] best = {};
    for (int j = 1; j < depth; j++) {
      columns[count] = j;
      double[] coefficients = leastSquares(gram, columns, count + 1);
      if (coefficients != null) {
        best = coefficients;
        count++;
      }
    }
    if (count == 0) {
      return Optional.empty();
    }
    double[] weights = new double[depth];
    weights[0] = 1;
    for (int i = 0; i < count; i++) {
      weights[columns[i]] = best[i];
      weights[0] -= best[i];
    }
    return Optional.of(new Mixing(weights, 0, 0));
  }

  /** Solves the normal equations; null if the last column is not fit to join the others. */
  private static double @Nullable [] leastSquares(double[][] gram, int[] columns, int count) {
    DMatrixRMaj normal = new DMatrixRMaj(count, count);
    double[] solution = new double[count];
    for (int a = 0; a < count; a++) {
      int i = columns[a];
      solution[a] = gram[0][0] - gram[0][i];
      for (int b = 0; b < count; b++) {
        normal.set(a, b, solution[a] - gram[0][columns[b]] + gram[i][columns[b]]);
      }
    }
    int last = count - 1;
    double least =
        Math.max(
            INDEPENDENT * normal.get(last, last),
            NEGLIGIBLE * (gram[0][0] + gram[columns[last]][columns[last]]));
    // Factors in place. The last pivot is the column's distance from the span of the others.
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(normal)
        || !(normal.get(last, last) > Math.sqrt(least))) {
      return null;
    }
    TriangularSolver_DDRM.solveL(normal.data, solution, count);
    TriangularSolver_DDRM.solveTranL(normal.data, solution, count);
    for (double coefficient : solution) {
      if (!(Math.abs(coefficient) <= LARGEST_WEIGHT)) {
        return null;
      }
    }
    return solution;
  }
}
