package org.wellspring.physics.linear;

import java.util.Arrays;

/** Collects consecutive rows of a sparse matrix whose pattern is not known beforehand. */
final class RowCollector {
  private final int[] lengths;
  private int[] columns;
  private float[] values;
  private int size;
  private int rowBegin;

  /** The length of each finished row is noted in {@code lengths}, at the index after the row. */
  RowCollector(int[] lengths, int expectedEntries) {
    this.lengths = lengths;
    columns = new int[expectedEntries + 1];
    values = new float[expectedEntries + 1];
  }

  void append(int column, double value) {
    if (size == columns.length) {
      grow();
    }
    columns[size] = column;
    values[size++] = (float) value;
  }

  void finishRow(int row) {
    lengths[row + 1] = size - rowBegin;
    rowBegin = size;
  }

  private void grow() {
    columns = Arrays.copyOf(columns, size + size / 2 + 1);
    values = Arrays.copyOf(values, columns.length);
  }

  /** Stacks the parts, which share their array of lengths. */
  static FloatRows join(RowCollector[] parts) {
    FloatRows rows = FloatRows.withLengths(parts[0].lengths);
    int offset = 0;
    for (RowCollector part : parts) {
      System.arraycopy(part.columns, 0, rows.columns(), offset, part.size);
      System.arraycopy(part.values, 0, rows.values(), offset, part.size);
      offset += part.size;
    }
    return rows;
  }
}
