package org.wellspring.physics.linear;

/** The maps between a level and the next coarser one, as the set-up needs them. */
record Transfer(
    Coarsening.Split split, FloatRows prolongation, FloatRows restriction, Slabs coarseSlabs) {
  static Transfer of(LevelMatrix matrix, int borderRows, Slabs slabs) {
    Strength strength = new Strength(matrix, slabs);
    Coarsening.Split split = Coarsening.split(strength.strong());
    FloatRows up = Interpolation.build(matrix, strength, split, slabs);
    FloatRows down = up.weightedTranspose(split.coarseCount(), matrix.rowWeights(borderRows));
    return new Transfer(split, up, down, new Slabs(down.start(), slabs.workers()));
  }

  LevelMatrix coarsen(LevelMatrix matrix, Slabs slabs) {
    return new GalerkinProduct(matrix, restriction, prolongation).compute(slabs, coarseSlabs);
  }
}
