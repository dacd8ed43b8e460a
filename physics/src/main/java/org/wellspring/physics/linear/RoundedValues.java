package org.wellspring.physics.linear;

/**
 * The values that a hierarchy is built from: the couplings, and in place of each diagonal its row's
 * sum. Each is the upper half of a float. Eight bits are enough for levels that serve many solves,
 * in which mobilities change by far more.
 *
 * @param words four values in each, so that a snapshot can share the array; never changed
 */
record RoundedValues(double[] words) {
  /** A row sum below this share of the diagonal is rounding error. */
  private static final double ROUNDING = 2e-15;

  private static final int HALF = Float.SIZE / 2;

  static RoundedValues of(SparseMatrix matrix) {
    double[] values = matrix.values();
    RoundedValues rounded = new RoundedValues(new double[wordCount(matrix)]);
    for (int row = 0; row < matrix.rowCount(); row++) {
      int first = matrix.rowStart()[row];
      double sum = values[first];
      for (int k = first + 1; k < matrix.rowStart()[row + 1]; k++) {
        sum += values[k];
        rounded.put(k, values[k]);
      }
      rounded.put(first, Math.abs(sum) > ROUNDING * Math.abs(values[first]) ? sum : 0);
    }
    return rounded;
  }

  static int wordCount(SparseMatrix matrix) {
    return (matrix.rowStart()[matrix.rowCount()] + 3) / 4;
  }

  /** The value of the matrix's entry k. */
  float get(int k) {
    return Float.intBitsToFloat(
        (int) (Double.doubleToRawLongBits(words[k / 4]) >> shift(k)) << HALF);
  }

  private void put(int k, double value) {
    long bits = Integer.toUnsignedLong(Float.floatToRawIntBits((float) value));
    long half = (bits + (1L << (HALF - 1))) >> HALF & 0xFFFF;
    words[k / 4] =
        Double.longBitsToDouble(Double.doubleToRawLongBits(words[k / 4]) | half << shift(k));
  }

  private static int shift(int k) {
    return HALF * (k & 3);
  }
}
