package org.wellspring.physics.linear;

import java.util.Arrays;
import org.wellspring.participant.Workers;

/** A level of the hierarchy with all those below it. Applying it runs one V(1,1) cycle. */
final class Level implements Preconditioner {
  private static final int DENSE_SIZE = 50;

  private final Smoother smoother;
  private final PackedRows prolongation;
  private final PackedRows restriction;
  private final Slabs slabs;
  private final Slabs coarseSlabs;
  private final Preconditioner coarser;
  private final double[] iterate;
  private final double[] coarseRhs;
  private final double[] correction;

  /**
   * Coarsens a matrix all the way down.
   *
   * @param smoothed the form of the matrix that the smoother works with
   * @param rowWeights the factors that make the rows of the matrix nearly symmetric
   */
  private Level(LevelMatrix matrix, SparseMatrix smoothed, double[] rowWeights, Slabs slabs) {
    this.slabs = slabs;
    Strength strength = new Strength(matrix, slabs);
    Coarsening.Split split = Coarsening.split(strength.strong());
    smoother = new Smoother(smoothed, split, slabs);
    FloatRows up = Interpolation.build(matrix, strength, split, slabs);
    FloatRows down = up.weightedTranspose(split.coarseCount(), rowWeights);
    coarseSlabs = new Slabs(down.start(), slabs.workers());
    LevelMatrix coarse = new GalerkinProduct(matrix, down, up).compute(slabs, coarseSlabs);
    prolongation = PackedRows.of(up, slabs);
    restriction = PackedRows.of(down, coarseSlabs);
    coarser = coarse.size() <= DENSE_SIZE ? new DenseLevel(coarse) : below(coarse, slabs.workers());
    iterate = new double[prolongation.rowCount()];
    coarseRhs = new double[restriction.rowCount()];
    correction = new double[restriction.rowCount()];
  }

  /** The hierarchy for a matrix whose last {@code borderRows} rows belong to wells. */
  static Level finest(SparseMatrix matrix, int borderRows, Slabs slabs) {
    LevelMatrix local = LevelMatrix.localPart(matrix, slabs);
    return new Level(local, matrix, local.rowWeights(borderRows), slabs);
  }

  private static Level below(LevelMatrix matrix, Workers workers) {
    Slabs slabs = new Slabs(matrix.couplings().start(), workers);
    return new Level(matrix, Sparsifier.thin(matrix, slabs), matrix.rowWeights(0), slabs);
  }

  /** Lets the finest level smooth with the present values of its matrix. */
  void refresh(SparseMatrix matrix) {
    smoother.load(matrix);
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    smoother.presmooth(rhs, iterate, output);
    coarseSlabs.forEach(
        (slab, from, to) -> {
          Arrays.fill(coarseRhs, from, to, 0);
          restriction.multiplyAdd(1, output, coarseRhs, from, to);
        });
    coarser.apply(coarseRhs, correction);
    slabs.forEach((slab, from, to) -> prolongation.multiplyAdd(1, correction, iterate, from, to));
    smoother.postsmooth(rhs, iterate, output);
  }
}
