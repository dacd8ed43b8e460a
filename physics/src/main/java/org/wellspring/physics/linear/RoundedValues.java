package org.wellspring.physics.linear;

/**
 * The values that a hierarchy is built from, in single precision: the couplings, and in place of
 * each diagonal its row's sum.
 *
 * @param words two values in each, so that a snapshot can share the array; never changed
 */
record RoundedValues(double[] words) {
  /** A row sum below this share of the diagonal is rounding error. */
  private static final double ROUNDING = 2e-15;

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
    return (matrix.rowStart()[matrix.rowCount()] + 1) / 2;
  }

  /** The value of the matrix's entry k. */
  float get(int k) {
    return Float.intBitsToFloat((int) (Double.doubleToRawLongBits(words[k / 2]) >> shift(k)));
  }

  private void put(int k, double value) {
    long bits = Integer.toUnsignedLong(Float.floatToRawIntBits((float) value)) << shift(k);
    words[k / 2] = Double.longBitsToDouble(Double.doubleToRawLongBits(words[k / 2]) | bits);
  }

  private static int shift(int k) {
    return Float.SIZE * (k & 1);
  }
}
