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

  boolean contains(int column) {
    return slotOfColumn[column] >= 0;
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
