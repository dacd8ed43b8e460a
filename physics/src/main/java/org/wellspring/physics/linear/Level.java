package org.wellspring.physics.linear;

import java.util.Arrays;

/** A level of the hierarchy: its smoother, and the way to the next coarser level and back. */
final class Level {
  private final Smoother smoother;
  private final PackedRows prolongation;
  private final PackedRows restriction;
  private final Slabs slabs;
  private final Slabs coarseSlabs;
  private final double[] iterate;
  private final double[] coarseRhs;
  private final double[] correction;

  Level(SparseMatrix smoothed, Transfer transfer, Slabs slabs) {
    this.slabs = slabs;
    coarseSlabs = transfer.coarseSlabs();
    smoother = new Smoother(smoothed, transfer.split(), slabs);
    prolongation = PackedRows.of(transfer.prolongation(), slabs);
    restriction = PackedRows.of(transfer.restriction(), coarseSlabs);
    iterate = new double[prolongation.rowCount()];
    coarseRhs = new double[restriction.rowCount()];
    correction = new double[restriction.rowCount()];
  }

  void refresh(SparseMatrix matrix) {
    smoother.load(matrix);
  }

  /** The V(1,1) cycle from this level down. */
  Preconditioner above(Preconditioner coarser) {
    return (rhs, output) -> {
      smoother.presmooth(rhs, iterate, output);
      coarseSlabs.forEach(
          (slab, from, to) -> {
            Arrays.fill(coarseRhs, from, to, 0);
            restriction.multiplyAdd(1, output, coarseRhs, from, to);
          });
      coarser.apply(coarseRhs, correction);
      slabs.forEach((slab, from, to) -> prolongation.multiplyAdd(1, correction, iterate, from, to));
      smoother.postsmooth(rhs, iterate, output);
    };
  }
}
