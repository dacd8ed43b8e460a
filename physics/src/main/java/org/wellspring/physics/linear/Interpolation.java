package org.wellspring.physics.linear;

/**
 * Builds the prolongation. A fine point interpolates from its strong coarse neighbours, and from
 * those of its strong fine neighbours, among which it shares out the coupling to that neighbour.
 * Small weights are dropped and the rest rescaled.
 */
final class Interpolation {
  private static final int MAX_WEIGHTS = 3;
  private static final double TRUNCATION = 0.25;

  /** Weights are multiples of 1 / GRAIN, so that they and their sum survive packing. */
  private static final double GRAIN = 1 << 20;

  private final LevelMatrix matrix;
  private final Strength strength;
  private final FloatRows strong;
  private final int[] coarseIndex;
  private final RowAccumulator weights;
  private final RowCollector output;
  private final int[] kept = new int[MAX_WEIGHTS + 1];

  private Interpolation(
      LevelMatrix matrix, Strength strength, Coarsening.Split split, RowCollector output) {
    this.matrix = matrix;
    this.strength = strength;
    this.output = output;
    strong = strength.strong();
    coarseIndex = split.coarseIndex();
    weights = new RowAccumulator(split.coarseCount());
  }

  static FloatRows build(
      LevelMatrix matrix, Strength strength, Coarsening.Split split, Slabs slabs) {
    int[] lengths = new int[matrix.size() + 1];
    RowCollector[] parts = new RowCollector[slabs.count()];
    slabs.forEach(
        (slab, from, to) -> {
          parts[slab] = new RowCollector(lengths, 5 * (to - from) / 2);
          Interpolation interpolation = new Interpolation(matrix, strength, split, parts[slab]);
          for (int row = from; row < to; row++) {
            interpolation.writeRow(row);
          }
        });
    return RowCollector.join(parts);
  }

  private void writeRow(int row) {
    if (coarseIndex[row] >= 0) {
      output.append(coarseIndex[row], 1);
    } else {
      for (int k = strong.start()[row]; k < strong.start()[row + 1]; k++) {
        int neighbour = strong.columns()[k];
        if (coarseIndex[neighbour] >= 0) {
          weights.add(coarseIndex[neighbour], strong.values()[k]);
        } else {
          shareOut(row, neighbour, strong.values()[k]);
        }
      }
      if (weights.size() > 0) {
        writeLargest(weightSum(row));
        weights.clear();
      }
    }
    output.finishRow(row);
  }

  private void shareOut(int row, int neighbour, double coupling) {
    int begin = strong.start()[neighbour];
    int end = strong.start()[neighbour + 1];
    double total = 0;
    for (int k = begin; k < end; k++) {
      int column = strong.columns()[k];
      if (coarseIndex[column] >= 0 || column == row) {
        total += strong.values()[k];
      }
    }
    for (int k = begin; k < end; k++) {
      int target = coarseIndex[strong.columns()[k]];
      if (target >= 0) {
        weights.add(target, coupling * strong.values()[k] / total);
      }
    }
  }

  /** What the row's equation gives when all neighbours are 1, and the dominant ones 0. */
  private double weightSum(int row) {
    FloatRows couplings = matrix.couplings();
    double live = 0;
    double all = 0;
    for (int k = couplings.start()[row]; k < couplings.start()[row + 1]; k++) {
      all -= couplings.values()[k];
      if (!strength.isDominant(couplings.columns()[k])) {
        live -= couplings.values()[k];
      }
    }
    return Math.max(0, Math.min(1, live / (all + matrix.rowSums()[row])));
  }

  private void writeLargest(double weightSum) {
    int count = keepLargest();
    double keptSum = 0;
    for (int i = 0; i < count; i++) {
      keptSum += weights.value(kept[i]);
    }
    double remainder = Math.rint(weightSum * GRAIN);
    for (int i = count - 1; i > 0; i--) {
      double grains = Math.rint(weights.value(kept[i]) / keptSum * weightSum * GRAIN);
      output.append(weights.column(kept[i]), grains / GRAIN);
      remainder -= grains;
    }
    output.append(weights.column(kept[0]), remainder / GRAIN);
  }

  /** Puts the slots of the weights to keep in {@code kept}, largest first, and counts them. */
  private int keepLargest() {
    int count = 0;
    for (int slot = 0; slot < weights.size(); slot++) {
      int place = count;
      for (; place > 0 && weights.value(kept[place - 1]) < weights.value(slot); place--) {
        kept[place] = kept[place - 1];
      }
      kept[place] = slot;
      count = Math.min(count + 1, MAX_WEIGHTS);
    }
    while (weights.value(kept[count - 1]) < TRUNCATION * weights.value(kept[0])) {
      count--;
    }
    return count;
  }
}
