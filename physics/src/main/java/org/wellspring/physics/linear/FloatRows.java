package org.wellspring.physics.linear;

/** A rectangular matrix in compressed rows and single precision, for the multigrid set-up. */
record FloatRows(int[] start, int[] columns, float[] values) {
  /** An empty matrix, given each row's length at the index after it; the array is taken over. */
  static FloatRows withLengths(int[] lengths) {
    for (int row = 1; row < lengths.length; row++) {
      lengths[row] += lengths[row - 1];
    }
    int entries = lengths[lengths.length - 1];
    return new FloatRows(lengths, new int[entries], new float[entries]);
  }

  int rowCount() {
    return start.length - 1;
  }

  /** One row's product with x. */
  double dot(int row, double[] x) {
    double sum = 0;
    for (int k = start[row], end = start[row + 1]; k < end; k++) {
      sum += values[k] * x[columns[k]];
    }
    return sum;
  }

  double rowSum(int row) {
    double sum = 0;
    for (int k = start[row]; k < start[row + 1]; k++) {
      sum += values[k];
    }
    return sum;
  }

  /** The transpose of this matrix after each row has been multiplied by its weight. */
  FloatRows weightedTranspose(int columnCount, double[] rowWeights) {
    int[] lengths = new int[columnCount + 1];
    for (int column : columns) {
      lengths[column + 1]++;
    }
    FloatRows transpose = withLengths(lengths);
    int[] next = transpose.start.clone();
    for (int row = 0; row < rowCount(); row++) {
      scatter(row, rowWeights[row], transpose, next);
    }
    return transpose;
  }

  private void scatter(int row, double weight, FloatRows transpose, int[] next) {
    for (int k = start[row]; k < start[row + 1]; k++) {
      int slot = next[columns[k]]++;
      transpose.columns[slot] = row;
      transpose.values[slot] = (float) (weight * values[k]);
    }
  }
}
