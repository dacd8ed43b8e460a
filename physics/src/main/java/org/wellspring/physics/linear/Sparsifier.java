package org.wellspring.physics.linear;

/**
 * Thins out a coarse matrix for its smoother. A coupling that is small beside the largest in both
 * of its rows moves to the diagonal. The next level is still formed from the full matrix, because
 * in layered rock the small couplings are the ones that matter there.
 */
final class Sparsifier {
  private static final double NEGLIGIBLE = 0.05;

  private final LevelMatrix matrix;
  private final FloatRows couplings;
  private final double[] threshold;

  private Sparsifier(LevelMatrix matrix) {
    this.matrix = matrix;
    couplings = matrix.couplings();
    threshold = new double[matrix.cut().columns()];
  }

  static SparseMatrix thin(LevelMatrix matrix, Slabs slabs) {
    Sparsifier sparsifier = new Sparsifier(matrix);
    int size = matrix.size();
    int[] start = new int[size + 1];
    slabs.forEachRow(sparsifier::findThreshold);
    slabs.forEachRow(row -> start[row + 1] = 1 + sparsifier.countKept(row));
    for (int row = 0; row < size; row++) {
      start[row + 1] += start[row];
    }
    SparseMatrix thin =
        new SparseMatrix(
            matrix.cut().columns(), start, new int[start[size]], new double[start[size]]);
    slabs.forEachRow(row -> sparsifier.copyKept(row, thin));
    return thin;
  }

  private void findThreshold(int row) {
    float[] values = couplings.values();
    float largest = 0;
    for (int k = couplings.start()[row], end = couplings.start()[row + 1]; k < end; k++) {
      if (Math.abs(values[k]) > largest) {
        largest = Math.abs(values[k]);
      }
    }
    threshold[row] = NEGLIGIBLE * largest;
  }

  private boolean isKept(int row, int k) {
    double magnitude = Math.abs(couplings.values()[k]);
    return magnitude > threshold[row] || magnitude > threshold[couplings.columns()[k]];
  }

  private int countKept(int row) {
    int count = 0;
    for (int k = couplings.start()[row], end = couplings.start()[row + 1]; k < end; k++) {
      count += isKept(row, k) ? 1 : 0;
    }
    return count;
  }

  private void copyKept(int row, SparseMatrix thin) {
    int first = thin.rowStart()[row];
    int next = first + 1;
    double diagonal = matrix.rowSums()[row];
    for (int k = couplings.start()[row], end = couplings.start()[row + 1]; k < end; k++) {
      if (isKept(row, k)) {
        thin.columns()[next] = couplings.columns()[k];
        thin.values()[next++] = couplings.values()[k];
        diagonal -= couplings.values()[k];
      }
    }
    thin.columns()[first] = row;
    thin.values()[first] = diagonal;
  }
}
