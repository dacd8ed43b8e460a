package org.wellspring.physics.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wellspring.participant.Workers;

/**
 * The levels from a matrix down to one small enough for a dense solve. Building and applying it are
 * collective.
 *
 * <p>Across subdomains, a level that keeps the points on the cuts as coarse ones and leaves them
 * unsmoothed needs nothing from its peers: those points get their turn on the gathered level. Only
 * while they are too many for that are they coarsened like the rest, for two waits a level.
 */
final class Hierarchy implements Preconditioner {
  private static final int DENSE_SIZE = 50;

  /** The points on all cuts may be kept if they are at most this many... */
  private static final int FEW_POINTS = 5000;

  /** ...or this share of a subdomain's cells. */
  private static final double SMALL_SHARE = 0.1;

  /** A level that keeps more than this share of the points is the last before the gathered one. */
  private static final double STALL = 0.8;

  /** Off the cuts, the gathered level may have as many points as on them, and this many more. */
  private static final int GATHERED_SPARE = 500;

  private final List<Level> levels = new ArrayList<>();
  private final Workers workers;
  private final Preconditioner cycle;

  /** The last {@code borderRows} rows of the matrix belong to wells. */
  Hierarchy(SparseMatrix matrix, RoundedValues values, int borderRows, Cut cut, Slabs slabs) {
    workers = slabs.workers();
    BitSet onCut = cut.points(matrix.rowStart(), matrix.columns());
    double[] totals = cut.peers().sum(cut.rows(), onCut.cardinality());
    double affordable = Math.max(FEW_POINTS, SMALL_SHARE * totals[0] / cut.peers().count());
    BitSet kept = totals[1] <= affordable ? onCut : new BitSet();
    // Loops, because recursion would keep every level's temporaries alive at once.
    LevelMatrix coarse =
        addFinest(matrix, LevelMatrix.of(matrix, values, cut, slabs), borderRows, kept, slabs);
    boolean alone = cut.peers().count() == 1;
    while (!alone || coarse.size() > DENSE_SIZE) {
      double above = totals[0];
      onCut = coarse.cut().points(coarse.couplings().start(), coarse.couplings().columns());
      totals = cut.peers().sum(coarse.size(), onCut.cardinality());
      boolean keepsCut = totals[1] <= affordable;
      boolean small = keepsCut && totals[0] <= 2 * totals[1] + GATHERED_SPARE;
      if (!alone && (small || totals[0] >= STALL * above)) {
        break;
      }
      coarse = addCoarse(coarse, keepsCut ? onCut : new BitSet(), !keepsCut);
    }
    cycle =
        chain(
            alone
                ? new DenseLevel(coarse)
                : new GatheredLevel(coarse, whole -> new Hierarchy(whole, workers)));
  }

  private Hierarchy(LevelMatrix whole, Workers workers) {
    this.workers = workers;
    LevelMatrix coarse = whole;
    while (coarse.size() > DENSE_SIZE) {
      coarse = addCoarse(coarse, new BitSet(), false);
    }
    cycle = chain(new DenseLevel(coarse));
  }

  /** Lets the finest level smooth with the present values of its matrix. */
  void refresh(SparseMatrix matrix) {
    levels.get(0).refresh(matrix);
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    cycle.apply(rhs, output);
  }

  /** The memory that a cycle walks through. */
  long bytes() {
    return levels.stream().mapToLong(Level::bytes).sum();
  }

  private Preconditioner chain(Preconditioner coarsest) {
    Preconditioner below = coarsest;
    for (int depth = levels.size() - 1; depth >= 0; depth--) {
      below = levels.get(depth).above(below);
    }
    return below;
  }

  /** The finest level smooths every point, because only it has the present matrix. */
  private LevelMatrix addFinest(
      SparseMatrix matrix, LevelMatrix rounded, int borderRows, BitSet kept, Slabs slabs) {
    Transfer transfer = Transfer.of(rounded, borderRows, kept, slabs);
    LevelMatrix coarse = transfer.coarsen(rounded, slabs);
    levels.add(new Level(matrix, transfer, rounded.cut(), new BitSet(), true, slabs));
    return coarse;
  }

  private LevelMatrix addCoarse(LevelMatrix matrix, BitSet kept, boolean trades) {
    Slabs slabs = new Slabs(matrix.couplings().start(), workers);
    Transfer transfer = Transfer.of(matrix, 0, kept, slabs);
    LevelMatrix coarse = transfer.coarsen(matrix, slabs);
    levels.add(
        new Level(Sparsifier.thin(matrix, slabs), transfer, matrix.cut(), kept, trades, slabs)
            .frozen());
    return coarse;
  }
}
