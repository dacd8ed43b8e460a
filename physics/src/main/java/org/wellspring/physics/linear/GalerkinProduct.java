package org.wellspring.physics.linear;

import java.util.Arrays;

/** Forms the own rows of the coarse matrix R A P. P has a row for each of A's columns. */
final class GalerkinProduct {
  private final LevelMatrix fine;
  private final FloatRows restriction;
  private final FloatRows prolongation;

  GalerkinProduct(LevelMatrix fine, FloatRows restriction, FloatRows prolongation) {
    this.fine = fine;
    this.restriction = restriction;
    this.prolongation = prolongation;
  }

  LevelMatrix compute(Cut coarseCut, Slabs fineSlabs, Slabs coarseSlabs) {
    int size = restriction.rowCount();
    double[] image = imageOfOnes(fineSlabs);
    double[] rowSums = new double[size];
    int[] lengths = new int[size + 1];
    RowCollector[] parts = new RowCollector[coarseSlabs.count()];
    coarseSlabs.forEach(
        (slab, from, to) -> {
          parts[slab] = new RowCollector(lengths, 16 * (to - from));
          RowAccumulator restricted = new RowAccumulator(prolongation.rowCount());
          RowAccumulator sums = new RowAccumulator(coarseCut.columns());
          for (int row = from; row < to; row++) {
            rowSums[row] = restriction.dot(row, image);
            accumulate(row, restricted, sums);
            write(row, sums, parts[slab]);
          }
        });
    return new LevelMatrix(RowCollector.join(parts), rowSums, coarseCut);
  }

  /** A P 1, from differences, which vanish exactly where P keeps constants. */
  private double[] imageOfOnes(Slabs slabs) {
    double[] ones = new double[prolongation.rowCount()];
    double[] image = new double[fine.size()];
    Arrays.setAll(ones, prolongation::rowSum);
    slabs.forEachRow(row -> image[row] = applyByDifferences(row, ones));
    return image;
  }

  private double applyByDifferences(int row, double[] x) {
    FloatRows couplings = fine.couplings();
    double sum = fine.rowSums()[row] * x[row];
    for (int k = couplings.start()[row]; k < couplings.start()[row + 1]; k++) {
      sum += couplings.values()[k] * (x[couplings.columns()[k]] - x[row]);
    }
    return sum;
  }

  /** Forms a row of R A in {@code restricted}, and from it that of R A P in {@code sums}. */
  private void accumulate(int coarseRow, RowAccumulator restricted, RowAccumulator sums) {
    for (int k = restriction.start()[coarseRow]; k < restriction.start()[coarseRow + 1]; k++) {
      int row = restriction.columns()[k];
      double weight = restriction.values()[k];
      double couplingSum = restricted.addRow(weight, fine.couplings(), row);
      restricted.add(row, weight * fine.rowSums()[row] - couplingSum);
    }
    for (int slot = 0; slot < restricted.size(); slot++) {
      sums.addRow(restricted.value(slot), prolongation, restricted.column(slot));
    }
    restricted.clear();
  }

  private static void write(int row, RowAccumulator sums, RowCollector output) {
    for (int slot = 0; slot < sums.size(); slot++) {
      if (sums.column(slot) != row) {
        output.append(sums.column(slot), sums.value(slot));
      }
    }
    output.finishRow(row);
    sums.clear();
  }
}
