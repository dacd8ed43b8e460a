package org.wellspring.physics.linear;

import java.util.Arrays;
import org.wellspring.participant.Workers;

/** A level of the hierarchy with all those below it. Applying it runs one V(1,1) cycle. */
final class Level implements Preconditioner {
  private static final int DENSE_SIZE = 50;

  private final Smoother smoother;
  private final FloatRows prolongation;
  private final FloatRows restriction;
  private final Slabs slabs;
  private final Slabs coarseSlabs;
  private final Preconditioner coarser;
  private final double[] iterate;
  private final double[] coarseRhs;
  private final double[] correction;

  /**
   * Coarsens a matrix all the way down.
   *
   * @param rowWeights the factors that make the rows of the matrix nearly symmetric
   */
  Level(LevelMatrix matrix, double[] rowWeights, Smoother smoother, Slabs slabs, Workers workers) {
    this.smoother = smoother;
    this.slabs = slabs;
    Strength strength = new Strength(matrix, slabs);
    Coarsening.Split split = Coarsening.split(strength.strong());
    int coarseSize = split.coarseCount();
    prolongation = Interpolation.build(matrix, strength, split, slabs);
    restriction = prolongation.weightedTranspose(coarseSize, rowWeights);
    coarseSlabs = new Slabs(restriction.start(), workers);
    iterate = new double[matrix.size()];
    coarseRhs = new double[coarseSize];
    correction = new double[coarseSize];
    LevelMatrix coarse =
        new GalerkinProduct(matrix, restriction, prolongation).compute(slabs, coarseSlabs);
    if (coarseSize <= DENSE_SIZE) {
      coarser = new DenseLevel(coarse);
    } else {
      Slabs next = new Slabs(coarse.couplings().start(), workers);
      double[] ones = new double[coarseSize];
      Arrays.fill(ones, 1);
      coarser = new Level(coarse, ones, Smoother.of(coarse, next), next, workers);
    }
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    smoother.presmooth(rhs, iterate, output);
    coarseSlabs.forEach((slab, from, to) -> restriction.multiply(output, coarseRhs, from, to));
    coarser.apply(coarseRhs, correction);
    slabs.forEach((slab, from, to) -> prolongation.multiplyAdd(correction, iterate, from, to));
    smoother.postsmooth(rhs, iterate, output);
  }
}
