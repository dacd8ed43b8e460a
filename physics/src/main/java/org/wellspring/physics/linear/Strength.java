package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.BitSet;

/** Tells which couplings are strong: -a_ij >= theta max_k(-a_ik), for a positive diagonal. */
final class Strength {
  private static final double THETA = 0.25;

  /** A row whose sum is this share of its diagonal is solved by the smoother alone. */
  private static final double DOMINANCE = 0.9;

  /** A point with this share of its couplings in the halo cannot interpolate from its own side. */
  private static final double LEANING = 0.5;

  private final LevelMatrix matrix;
  private final boolean[] dominant;
  private final FloatRows strong;

  Strength(LevelMatrix matrix, Slabs slabs) {
    this.matrix = matrix;
    dominant = new boolean[matrix.cut().columns()];
    slabs.forEachRow(
        row ->
            dominant[row] =
                Math.abs(matrix.rowSums()[row]) >= DOMINANCE * Math.abs(matrix.diagonal(row)));
    if (matrix.cut().peers().count() > 1) {
      double[] flags = new double[dominant.length];
      Arrays.setAll(flags, row -> dominant[row] ? 1 : 0);
      matrix.cut().exchange(flags);
      for (int copy = matrix.size(); copy < flags.length; copy++) {
        dominant[copy] = flags[copy] > 0;
      }
    }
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

  /** The strong couplings to own points, each over minus its row's diagonal: all are positive. */
  FloatRows strong() {
    return strong;
  }

  /** Whether the smoother leaves no error in a row, which then needs no coarse correction. */
  boolean isDominant(int row) {
    return dominant[row];
  }

  /** The points that depend mostly on those of other subdomains. */
  BitSet leaningOnHalo() {
    BitSet leaning = new BitSet();
    FloatRows couplings = matrix.couplings();
    for (int row = 0; dominant.length > matrix.size() && row < matrix.size(); row++) {
      double all = 0;
      double abroad = 0;
      for (int k = couplings.start()[row]; k < couplings.start()[row + 1]; k++) {
        int column = couplings.columns()[k];
        double magnitude = dominant[column] ? 0 : Math.abs(couplings.values()[k]);
        all += magnitude;
        abroad += column < matrix.size() ? 0 : magnitude;
      }
      boolean alone = strong.start()[row] == strong.start()[row + 1];
      leaning.set(row, !dominant[row] && abroad > (alone ? 0 : LEANING * all));
    }
    return leaning;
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
      if (scale * values[k] >= THETA * largest
          && !dominant[columns[k]]
          && columns[k] < matrix.size()) {
        output.append(columns[k], scale * values[k]);
      }
    }
  }
}
