package org.wellspring.physics.soil.galerkin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.simplex.Lineage;
import org.wellspring.physics.soil.Soil;

/** Chooses the next mesh from the interpolation errors on this one. */
final class MeshPlanner {
  /** Cells are halved from this share of the tolerance on, so that few steps must be repeated. */
  private static final double EARLY = 0.5;

  /** Two halves merge if the error is then expected to stay below this share of the tolerance. */
  private static final double MERGED = 0.25;

  private final double tolerance;
  private final int maxDepth;
  private final int maxCells;

  /** The factor by which a bisection divides the error of a smooth head. */
  private final double gain;

  MeshPlanner(GalerkinMethod.Adaptation adaptation, GalerkinMethod method, Soil soil) {
    int dimension = Layout.dimension(soil);
    tolerance = adaptation.tolerance();
    maxDepth = dimension * adaptation.levels();
    maxCells = adaptation.maxUnknowns() / method.blockSize(dimension, soil.continua());
    gain = Math.pow(2, (method.spaceDegree() + 1.0) / dimension);
  }

  /** The mesh to start the next step on, both refined and coarsened. */
  Space adapted(Space space, double[] errors) {
    return plan(space, errors, MERGED * tolerance / gain);
  }

  /** The mesh to repeat a step on; the same one if it will do, or can be no finer. */
  Space refined(Space space, double[] errors) {
    boolean violated =
        IntStream.range(0, errors.length)
            .anyMatch(cell -> errors[cell] > tolerance && canSplit(space, cell));
    return violated ? plan(space, errors, 0) : space;
  }

  private boolean canSplit(Space space, int cell) {
    return space.bisected.lineages().get(cell).depth() < maxDepth;
  }

  /** Halves as many of the worst cells as the cap allows, to within a factor of two. */
  private Space plan(Space space, double[] errors, double mergeBelow) {
    List<Integer> worst =
        IntStream.range(0, errors.length)
            .filter(cell -> errors[cell] > EARLY * tolerance && canSplit(space, cell))
            .boxed()
            .sorted(Comparator.comparingDouble(cell -> -errors[cell]))
            .toList();
    List<Lineage> kept = merged(space.bisected.lineages(), errors, mergeBelow);
    for (int count = worst.size(); count > 0; count /= 2) {
      List<Lineage> wanted = new ArrayList<>(kept);
      for (int cell : worst.subList(0, count)) {
        wanted.add(space.bisected.lineages().get(cell).child(0));
      }
      Space candidate = space.on(wanted);
      if (candidate.cells.length <= maxCells) {
        return candidate;
      }
    }
    return space.on(kept);
  }

  private static List<Lineage> merged(List<Lineage> cells, double[] errors, double below) {
    List<Lineage> result = new ArrayList<>();
    int cell = 0;
    while (cell < cells.size()) {
      Lineage own = cells.get(cell);
      boolean merges =
          cell + 1 < cells.size()
              && own.depth() > 0
              && own.parent().equals(cells.get(cell + 1).parent())
              && Math.max(errors[cell], errors[cell + 1]) < below;
      result.add(merges ? own.parent() : own);
      cell += merges ? 2 : 1;
    }
    return result;
  }
}
