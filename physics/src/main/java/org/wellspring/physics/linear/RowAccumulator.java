package org.wellspring.physics.linear;

import java.util.Arrays;

/** One sparse row under construction, whose entries are found by column without a search. */
final class RowAccumulator {
  private final int[] slotOfColumn;
  private int[] columns = new int[64];
  private double[] values = new double[64];
  private int size;

  RowAccumulator(int columnCount) {
    slotOfColumn = new int[columnCount];
    Arrays.fill(slotOfColumn, -1);
  }

  int size() {
    return size;
  }

  int column(int slot) {
    return columns[slot];
  }

  double value(int slot) {
    return values[slot];
  }

  void add(int column, double value) {
    int slot = slotOfColumn[column];
    if (slot >= 0) {
      values[slot] += value;
      return;
    }
    if (size == columns.length) {
      grow();
    }
    slotOfColumn[column] = size;
    columns[size] = column;
    values[size++] = value;
  }

  /** Adds a multiple of a matrix's row, and returns the sum of what it added. */
  double addRow(double factor, FloatRows matrix, int row) {
    int[] rowColumns = matrix.columns();
    float[] rowValues = matrix.values();
    double sum = 0;
    for (int k = matrix.start()[row], end = matrix.start()[row + 1]; k < end; k++) {
      double value = factor * rowValues[k];
      add(rowColumns[k], value);
      sum += value;
    }
    return sum;
  }

  void clear() {
    for (int slot = 0; slot < size; slot++) {
      slotOfColumn[columns[slot]] = -1;
    }
    size = 0;
  }

  private void grow() {
    columns = Arrays.copyOf(columns, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
  }
}
