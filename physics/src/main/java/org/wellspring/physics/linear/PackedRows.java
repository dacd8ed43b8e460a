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

  private final int[] firstGroupOfSlab;
  private final int[] rowOfGroup;
  private final long[] entries;

  /**
   * A matrix of zeros that stores row {@code order[p]} at position p. Slabs are of positions.
   *
   * @param firstSlots what {@link #firstSlots} gives
   * @param square whether padding may point at the diagonal, which no other thread writes
   */
  PackedRows(int[] firstSlots, int[] order, boolean square, Slabs slabs) {
    entries = new long[firstSlots[order.length]];
    rowOfGroup = new int[entries.length / GROUP];
    firstGroupOfSlab = new int[slabs.count() + 1];
    slabs.forEach(
        (slab, from, to) -> {
          firstGroupOfSlab[slab + 1] = firstSlots[to] / GROUP;
          for (int position = from; position < to; position++) {
            int row = order[position];
            pad(firstSlots[position], firstSlots[position + 1], row, square ? row : 0);
          }
        });
  }

  /** Turns each position's length, given at the index after it, into its first slot. */
  static int[] firstSlots(int[] lengths) {
    for (int next = 1; next < lengths.length; next++) {
      lengths[next] = lengths[next - 1] + (lengths[next] + GROUP - 1) / GROUP * GROUP;
    }
    return lengths;
  }

  static PackedRows of(FloatRows rows, Slabs slabs) {
    int[] lengths = new int[rows.rowCount() + 1];
    int[] order = new int[rows.rowCount()];
    for (int row = 0; row < order.length; row++) {
      lengths[row + 1] = rows.start()[row + 1] - rows.start()[row];
      order[row] = row;
    }
    int[] firstSlots = firstSlots(lengths);
    PackedRows packed = new PackedRows(firstSlots, order, false, slabs);
    slabs.forEachRow(row -> packed.copyRow(rows, row, firstSlots[row]));
    return packed;
  }

  long bytes() {
    return 8L * entries.length + 4L * rowOfGroup.length;
  }

  /** Stores an entry, and returns its value as rounded to 21 bits. */
  double put(int slot, int column, double value) {
    long rounded = (Double.doubleToRawLongBits(value) + (1L << 31)) & UPPER_HALF;
    entries[slot] = rounded | column;
    return Double.longBitsToDouble(rounded);
  }

  /** y += factor M x, in the rows of one slab. */
  void multiplyAdd(double factor, double[] x, double[] y, int slab) {
    for (int group = firstGroupOfSlab[slab], end = firstGroupOfSlab[slab + 1];
        group < end;
        group++) {
      y[rowOfGroup[group]] += factor * dot(group, x);
    }
  }

  /** x -= diag(scale) M x, row after row, each seeing the result of those before it. */
  void substitute(double[] scale, double[] x, int slab) {
    for (int group = firstGroupOfSlab[slab], end = firstGroupOfSlab[slab + 1];
        group < end;
        group++) {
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

  private void pad(int fromSlot, int toSlot, int row, int column) {
    for (int group = fromSlot / GROUP; group < toSlot / GROUP; group++) {
      rowOfGroup[group] = row;
      for (int i = 0; i < GROUP; i++) {
        entries[GROUP * group + i] = column;
      }
    }
  }

  private void copyRow(FloatRows rows, int row, int firstSlot) {
    int slot = firstSlot;
    for (int k = rows.start()[row]; k < rows.start()[row + 1]; k++) {
      put(slot++, rows.columns()[k], rows.values()[k]);
    }
  }
}
