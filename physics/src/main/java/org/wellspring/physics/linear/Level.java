package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.BitSet;

/** A level of the hierarchy: its smoother, and the way to the next coarser level and back. */
final class Level {
  private final Smoother smoother;
  private final PackedRows prolongation;
  private final PackedRows restriction;
  private final FloatRows haloProlongation;
  private final Cut cut;
  private final boolean trades;
  private final Slabs slabs;
  private final Slabs coarseSlabs;
  private final double[] iterate;
  private final double[] coarseRhs;
  private final double[] correction;

  /**
   * A level either trades its halo after each sweep, or else lets its points on the cut rest.
   *
   * @param resting the points that are not smoothed
   */
  Level(
      SparseMatrix smoothed,
      Transfer transfer,
      Cut cut,
      BitSet resting,
      boolean trades,
      Slabs slabs) {
    this.cut = cut;
    this.trades = trades;
    haloProlongation = transfer.across().haloProlongation();
    this.slabs = slabs;
    coarseSlabs = transfer.coarseSlabs();
    smoother = new Smoother(smoothed, transfer.split(), resting, slabs);
    prolongation = PackedRows.of(transfer.prolongation(), slabs);
    restriction = PackedRows.of(transfer.restriction(), coarseSlabs);
    iterate = new double[cut.columns()];
    coarseRhs = new double[transfer.split().coarseCount()];
    correction = new double[transfer.across().cut().columns()];
  }

  void refresh(SparseMatrix matrix) {
    smoother.load(matrix);
  }

  /** The level, which may no longer be refreshed. */
  Level frozen() {
    smoother.freeze();
    return this;
  }

  /** Each transfer walks one vector of this level and one of the next. */
  long bytes() {
    long vectors = 2 * 8L * (iterate.length + coarseRhs.length);
    return smoother.bytes() + prolongation.bytes() + restriction.bytes() + vectors;
  }

  /** The V(1,1) cycle from this level down. */
  Preconditioner above(Preconditioner coarser) {
    return (rhs, output) -> {
      smoother.presmooth(rhs, iterate);
      Arrays.fill(iterate, cut.rows(), cut.columns(), 0);
      if (trades) {
        cut.exchange(iterate);
      }
      smoother.residual(rhs, iterate, output);
      coarseSlabs.forEach(
          (slab, from, to) -> {
            Arrays.fill(coarseRhs, from, to, 0);
            restriction.multiplyAdd(1, output, coarseRhs, slab);
          });
      coarser.apply(coarseRhs, correction);
      slabs.forEach((slab, from, to) -> prolongation.multiplyAdd(1, correction, iterate, slab));
      for (int copy = cut.rows(); copy < cut.columns(); copy++) {
        iterate[copy] += haloProlongation.dot(copy - cut.rows(), correction);
        output[copy] = iterate[copy];
      }
      smoother.postsmooth(rhs, iterate, output);
      if (trades) {
        cut.exchange(output);
      }
    };
  }
}
