package org.wellspring.physics.linear;

/**
 * A sparse matrix laid out for the multigrid cycle. Rows are padded to groups of three entries, so
 * a product is one flat loop with no branch to mispredict at the end of each short row. An entry is
 * one word: the upper half of a double, and the column. That is as small as single precision, and
 * needs no conversion, which on x86 costs more than the arithmetic.
 */
final class PackedRows {
  private static final int GROUP = 3;
  private static final long UPPER_HALF = 0xFFFF_FFFF_0000_0000L;

  private final int[] firstGroup;
  private final int[] rowOfGroup;
  private final long[] entries;

  /**
   * A matrix of zeros that stores row {@code order[p]} at position p. Ranges are of positions.
   *
   * @param lengths the number of entries at each position
   * @param square whether padding may point at the diagonal, which no other thread writes
   */
  PackedRows(int[] lengths, int[] order, boolean square, Slabs slabs) {
    firstGroup = new int[lengths.length + 1];
    for (int position = 0; position < lengths.length; position++) {
      firstGroup[position + 1] = firstGroup[position] + (lengths[position] + GROUP - 1) / GROUP;
    }
    rowOfGroup = new int[firstGroup[lengths.length]];
    entries = new long[GROUP * rowOfGroup.length];
    slabs.forEachRow(position -> pad(position, order[position], square ? order[position] : 0));
  }

  static PackedRows of(FloatRows rows, Slabs slabs) {
    int[] lengths = new int[rows.rowCount()];
    int[] order = new int[lengths.length];
    for (int row = 0; row < lengths.length; row++) {
      lengths[row] = rows.start()[row + 1] - rows.start()[row];
      order[row] = row;
    }
    PackedRows packed = new PackedRows(lengths, order, false, slabs);
    slabs.forEachRow(row -> packed.copyRow(rows, row));
    return packed;
  }

  int rowCount() {
    return firstGroup.length - 1;
  }

  long bytes() {
    return 8L * entries.length + 4L * rowOfGroup.length;
  }

  int firstSlot(int position) {
    return GROUP * firstGroup[position];
  }

  /** Stores an entry, and returns its value as rounded to 21 bits. */
  double put(int slot, int column, double value) {
    long rounded = (Double.doubleToRawLongBits(value) + (1L << 31)) & UPPER_HALF;
    entries[slot] = rounded | column;
    return Double.longBitsToDouble(rounded);
  }

  /** y += factor M x. */
  void multiplyAdd(double factor, double[] x, double[] y, int from, int to) {
    for (int group = firstGroup[from], end = firstGroup[to]; group < end; group++) {
      y[rowOfGroup[group]] += factor * dot(group, x);
    }
  }

  /** x -= diag(scale) M x, row after row, each seeing the result of those before it. */
  void substitute(double[] scale, double[] x, int from, int to) {
    for (int group = firstGroup[from], end = firstGroup[to]; group < end; group++) {
      int row = rowOfGroup[group];
      x[row] -= scale[row] * dot(group, x);
    }
  }

  private double dot(int group, double[] x) {
    int slot = GROUP * group;
    return term(entries[slot], x) + term(entries[slot + 1], x) + term(entries[slot + 2], x);
  }

  private static double term(long entry, double[] x) {
    return Double.longBitsToDouble(entry & UPPER_HALF) * x[(int) entry];
  }

  private void pad(int position, int row, int column) {
    int end = firstGroup[position + 1];
    for (int group = firstGroup[position]; group < end; group++) {
      rowOfGroup[group] = row;
      for (int i = 0; i < GROUP; i++) {
        entries[GROUP * group + i] = column;
      }
    }
  }

  private void copyRow(FloatRows rows, int row) {
    int slot = firstSlot(row);
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      put(slot++, rows.columns()[k], rows.values()[k]);
    }
  }
}
