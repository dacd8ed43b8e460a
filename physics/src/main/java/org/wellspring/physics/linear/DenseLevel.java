package org.wellspring.physics.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;
import org.ejml.dense.row.linsol.lu.LinearSolverLu_DDRM;

/** The coarsest level, solved by LU. A region that floats is tied down at one of its points. */
final class DenseLevel implements Preconditioner {
  /** A row sum below this share of the diagonal would not survive the elimination. */
  private static final double FLOATING = 1e-13;

  private final LinearSolverLu_DDRM factors =
      new LinearSolverLu_DDRM(new LUDecompositionAlt_DDRM());
  private final DMatrixRMaj vector;
  private final double[] rowScale;

  DenseLevel(LevelMatrix matrix) {
    int size = matrix.size();
    FloatRows couplings = matrix.couplings();
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    rowScale = new double[size];
    vector = new DMatrixRMaj(size, 1);
    for (int row = 0; row < size; row++) {
      double diagonal = matrix.diagonal(row);
      rowScale[row] = diagonal == 0 ? 0 : 1 / diagonal;
      dense.set(row, row, 1);
      for (int k = couplings.start()[row]; k < couplings.start()[row + 1]; k++) {
        dense.set(row, couplings.columns()[k], couplings.values()[k] * rowScale[row]);
      }
    }
    boolean[] held = new boolean[size];
    for (int row = 0; row < size; row++) {
      if (Math.abs(matrix.rowSums()[row] * rowScale[row]) > FLOATING) {
        hold(row, dense, held);
      }
    }
    for (int row = 0; row < size; row++) {
      if (!held[row]) {
        dense.set(row, row, 2);
        hold(row, dense, held);
      }
    }
    factors.setA(dense);
  }

  /** Marks a point, and all that lean on it, as having a definite level. */
  private static void hold(int point, DMatrixRMaj dense, boolean[] held) {
    held[point] = true;
    for (int row = 0; row < held.length; row++) {
      if (!held[row] && dense.get(row, point) != 0) {
        hold(row, dense, held);
      }
    }
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    for (int row = 0; row < rowScale.length; row++) {
      vector.data[row] = rhs[row] * rowScale[row];
    }
    factors.solve(vector, vector);
    System.arraycopy(vector.data, 0, output, 0, rowScale.length);
  }
}
