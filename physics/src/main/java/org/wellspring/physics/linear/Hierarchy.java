package org.wellspring.physics.linear;

import java.util.ArrayList;
import java.util.List;

/** The levels from a matrix down to one small enough for a dense solve. */
final class Hierarchy implements Preconditioner {
  private static final int DENSE_SIZE = 50;

  private final List<Level> levels = new ArrayList<>();
  private final Preconditioner cycle;

  /** The last {@code borderRows} rows of the matrix belong to wells. */
  Hierarchy(SparseMatrix matrix, RoundedValues values, int borderRows, Slabs slabs) {
    // A loop, because recursion would keep every level's temporaries alive at once.
    LevelMatrix coarse = addFinest(matrix, values, borderRows, slabs);
    while (coarse.size() > DENSE_SIZE) {
      coarse = addCoarse(coarse, new Slabs(coarse.couplings().start(), slabs.workers()));
    }
    Preconditioner below = new DenseLevel(coarse);
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      below = levels.get(depth).above(below);
    }
    cycle = below;
  }

  /** Lets the finest level smooth with the present values of its matrix. */
  void refresh(SparseMatrix matrix) {
    levels.get(0).refresh(matrix);
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    cycle.apply(rhs, output);
  }

  private LevelMatrix addFinest(
      SparseMatrix matrix, RoundedValues values, int borderRows, Slabs slabs) {
    LevelMatrix local = LevelMatrix.localPart(matrix, values, slabs);
    Transfer transfer = Transfer.of(local, borderRows, slabs);
    LevelMatrix coarse = transfer.coarsen(local, slabs);
    levels.add(new Level(matrix, transfer, slabs));
    return coarse;
  }

  private LevelMatrix addCoarse(LevelMatrix matrix, Slabs slabs) {
    Transfer transfer = Transfer.of(matrix, 0, slabs);
    LevelMatrix coarse = transfer.coarsen(matrix, slabs);
    levels.add(new Level(Sparsifier.thin(matrix, slabs), transfer, slabs));
    return coarse;
  }
}
