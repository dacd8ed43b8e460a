package org.wellspring.physics.linear;

/** Tells which couplings are strong: -a_ij >= theta max_k(-a_ik), for a positive diagonal. */
final class Strength {
  private static final double THETA = 0.25;

  /** A row whose sum is this share of its diagonal is solved by the smoother alone. */
  private static final double DOMINANCE = 0.9;

  private final LevelMatrix matrix;
  private final boolean[] dominant;
  private final FloatRows strong;

  Strength(LevelMatrix matrix, Slabs slabs) {
    this.matrix = matrix;
    dominant = new boolean[matrix.size()];
    slabs.forEachRow(
        row ->
            dominant[row] =
                Math.abs(matrix.rowSums()[row]) >= DOMINANCE * Math.abs(matrix.diagonal(row)));
    int[] lengths = new int[matrix.size() + 1];
    RowCollector[] parts = new RowCollector[slabs.count()];
    slabs.forEach(
        (slab, from, to) -> {
          parts[slab] = new RowCollector(lengths, 5 * (to - from));
          for (int row = from; row < to; row++) {
            if (!dominant[row]) {
              collect(row, parts[slab]);
            }
            parts[slab].finishRow(row);
          }
        });
    strong = RowCollector.join(parts);
  }

  /** The strong couplings, each divided by its row's diagonal and negated: all are positive. */
  FloatRows strong() {
    return strong;
  }

  /** Whether the smoother leaves no error in a row, which then needs no coarse correction. */
  boolean isDominant(int row) {
    return dominant[row];
  }

  private void collect(int row, RowCollector output) {
    FloatRows couplings = matrix.couplings();
    int[] columns = couplings.columns();
    float[] values = couplings.values();
    int begin = couplings.start()[row];
    int end = couplings.start()[row + 1];
    double scale = -1 / matrix.diagonal(row);
    double largest = Float.MIN_NORMAL;
    for (int k = begin; k < end; k++) {
      if (scale * values[k] > largest && !dominant[columns[k]]) {
        largest = scale * values[k];
      }
    }
    for (int k = begin; k < end; k++) {
      if (scale * values[k] >= THETA * largest && !dominant[columns[k]]) {
        output.append(columns[k], scale * values[k]);
      }
    }
  }
}
