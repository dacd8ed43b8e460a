package org.wellspring.physics.linear;

import java.util.BitSet;
import java.util.List;

/** The maps between a level and the next coarser one, as the set-up needs them. */
record Transfer(
    Coarsening.Split split,
    FloatRows prolongation,
    FloatRows restriction,
    Cut.Coarse across,
    Slabs coarseSlabs) {
  /** The {@code kept} points become coarse ones. Collective. */
  static Transfer of(LevelMatrix matrix, int borderRows, BitSet kept, Slabs slabs) {
    Strength strength = new Strength(matrix, slabs);
    BitSet forced = strength.leaningOnHalo();
    forced.or(kept);
    Coarsening.Split split = Coarsening.split(strength.strong(), forced);
    FloatRows up = Interpolation.build(matrix, strength, split, slabs);
    FloatRows down = up.weightedTranspose(split.coarseCount(), matrix.rowWeights(borderRows));
    Cut.Coarse across = matrix.cut().coarsen(up, split.coarseCount());
    return new Transfer(split, up, down, across, new Slabs(down.start(), slabs.workers()));
  }

  LevelMatrix coarsen(LevelMatrix matrix, Slabs slabs) {
    FloatRows halo = across.haloProlongation();
    FloatRows all =
        halo.rowCount() == 0 ? prolongation : FloatRows.stack(List.of(prolongation, halo));
    return new GalerkinProduct(matrix, restriction, all).compute(across.cut(), slabs, coarseSlabs);
  }
}
