package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.List;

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

  /** The rows of some matrices, one after another. */
  static FloatRows stack(List<FloatRows> parts) {
    int[] lengths = new int[1 + parts.stream().mapToInt(FloatRows::rowCount).sum()];
    int next = 1;
    for (FloatRows part : parts) {
      for (int row = 0; row < part.rowCount(); row++) {
        lengths[next++] = part.length(row);
      }
    }
    FloatRows stacked = withLengths(lengths);
    int offset = 0;
    for (FloatRows part : parts) {
      part.copy(0, part.columns.length, stacked, offset);
      offset += part.columns.length;
    }
    return stacked;
  }

  /** Reads what {@link #toArray} wrote. */
  static FloatRows fromArray(double[] array) {
    int rows = (int) array[0];
    int[] lengths = new int[rows + 1];
    Arrays.setAll(lengths, i -> i == 0 ? 0 : (int) array[i]);
    FloatRows matrix = withLengths(lengths);
    for (int k = 0; k < matrix.columns.length; k++) {
      matrix.columns[k] = (int) array[1 + rows + 2 * k];
      matrix.values[k] = (float) array[2 + rows + 2 * k];
    }
    return matrix;
  }

  /** For a peer: the number of rows, their lengths, and each entry's column and value. */
  double[] toArray() {
    int rows = rowCount();
    double[] array = new double[1 + rows + 2 * columns.length];
    array[0] = rows;
    for (int row = 0; row < rows; row++) {
      array[1 + row] = length(row);
    }
    for (int k = 0; k < columns.length; k++) {
      array[1 + rows + 2 * k] = columns[k];
      array[2 + rows + 2 * k] = values[k];
    }
    return array;
  }

  /** A copy of some rows. */
  FloatRows select(int[] rows) {
    int[] lengths = new int[rows.length + 1];
    Arrays.setAll(lengths, i -> i == 0 ? 0 : length(rows[i - 1]));
    FloatRows selected = withLengths(lengths);
    for (int i = 0; i < rows.length; i++) {
      copy(start[rows[i]], length(rows[i]), selected, selected.start[i]);
    }
    return selected;
  }

  private void copy(int from, int count, FloatRows target, int to) {
    System.arraycopy(columns, from, target.columns, to, count);
    System.arraycopy(values, from, target.values, to, count);
  }

  private int length(int row) {
    return start[row + 1] - start[row];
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
