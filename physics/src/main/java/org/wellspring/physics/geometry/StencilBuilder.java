package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.grid.Stencils;

/**
 * Derives the MPFA-O stencils of a grid of one continuum. A connection gets one if its cells share
 * a whole face. Any other, as across a fault, keeps its two-point flux, and its neighbours'
 * stencils take it for sealed.
 */
public final class StencilBuilder {
  /** A transmissibility this close to that of the geometry has no multiplier. */
  private static final double ROUNDING = 1e-9;

  private final CornerPoints points;
  private final RockArrays rock;
  private final Grid grid;
  private final List<OuterFace> outer;
  private final Map<Long, Integer> outerBySide = new HashMap<>();
  private final int[] firstConnection;
  private final InteractionRegion region = new InteractionRegion();
  private final StencilCollector collector;
  private final java.util.BitSet distorted = new java.util.BitSet();

  /**
   * A cell's face on an open boundary.
   *
   * @param held whether its pressure is given, and not its flux
   */
  public record OuterFace(int cell, Face side, double transmissibility, boolean held) {}

  /**
   * The stencils.
   *
   * @param distorted the cells with a corner that is too distorted for more than two points
   */
  public record Result(Stencils stencils, int[] distorted) {}

  private StencilBuilder(CornerPoints points, RockArrays rock, Grid grid, List<OuterFace> outer) {
    this.points = points;
    this.rock = rock;
    this.grid = grid;
    this.outer = outer;
    collector = new StencilCollector(grid.connections().count() + outer.size());
    for (int at = 0; at < outer.size(); at++) {
      outerBySide.put(6L * outer.get(at).cell() + outer.get(at).side().ordinal(), at);
    }
    firstConnection = new int[grid.cellCount() + 1];
    for (int cell : grid.connections().first()) {
      firstConnection[cell + 1]++;
    }
    Arrays.parallelPrefix(firstConnection, Integer::sum);
  }

  public static Result build(
      CornerPoints points, RockArrays rock, Grid grid, List<OuterFace> outer) {
    return new StencilBuilder(points, rock, grid, outer).sweep();
  }

  /** Visits the vertices between each two rows of columns. */
  private Result sweep() {
    Dimensions box = grid.dimensions();
    @Nullable TensorCell[] around = new TensorCell[8];
    @Nullable TensorCell[] before = row(-1);
    for (int j = 0; j <= box.ny(); j++) {
      @Nullable TensorCell[] after = row(j);
      for (int i = 0; i <= box.nx(); i++) {
        for (int k = 0; k <= box.nz(); k++) {
          for (int octant = 0; octant < 8; octant++) {
            int at = (i + (octant & 1)) * (box.nz() + 2) + k + (octant >> 2);
            around[octant] = (octant & 2) == 0 ? before[at] : after[at];
          }
          visit(around);
        }
      }
      before = after;
    }
    return new Result(collector.stencils(), distorted.stream().toArray());
  }

  /** The active cells of one j, k fastest, within an empty margin. */
  private @Nullable TensorCell[] row(int j) {
    Dimensions box = grid.dimensions();
    @Nullable TensorCell[] cells = new TensorCell[(box.nx() + 2) * (box.nz() + 2)];
    CellColumn column = new CellColumn(points);
    for (int i = 0; i < box.nx() && j >= 0 && j < box.ny(); i++) {
      column.load(i, j);
      for (int k = 0; k < box.nz(); k++) {
        int natural = box.index(i, j, k);
        int number = grid.activeIndex()[natural];
        if (number >= 0) {
          cells[(i + 1) * (box.nz() + 2) + k + 1] =
              new TensorCell(column, k, rock, natural, number);
        }
      }
    }
    return cells;
  }

  private void visit(@Nullable TensorCell[] around) {
    region.clear();
    for (int octant = 0; octant < 8; octant++) {
      TensorCell cell = around[octant];
      for (int axis = 0; axis < 3 && cell != null; axis++) {
        TensorCell other = around[octant ^ (1 << axis)];
        boolean low = (octant & (1 << axis)) == 0;
        if (other == null) {
          openOuter(InteractionRegion.quarter(octant, axis), cell, axis, low);
        } else if (low) {
          openInner(InteractionRegion.quarter(octant, axis), cell, other, axis);
        }
      }
    }
    for (int octant = 0; octant < 8; octant++) {
      TensorCell cell = around[octant];
      if (cell != null && !region.add(octant, cell)) {
        distorted.set(cell.number);
      }
    }
    region.solve(collector);
  }

  private void openInner(int quarter, TensorCell low, TensorCell high, int axis) {
    int first = Math.min(low.number, high.number);
    int face =
        Arrays.binarySearch(
            grid.connections().second(),
            firstConnection[first],
            firstConnection[first + 1],
            Math.max(low.number, high.number));
    double plain = low.transmissibilityTo(high, axis);
    if (face >= 0 && plain > 0 && low.meets(high, axis)) {
      double given = grid.connections().transmissibility()[face];
      double factor = Math.abs(given - plain) < ROUNDING * plain ? 1 : given / plain;
      region.open(quarter, face, first == low.number, given, factor);
    }
  }

  private void openOuter(int quarter, TensorCell cell, int axis, boolean plus) {
    Integer at = outerBySide.get(6L * cell.number + 2L * axis + (plus ? 1 : 0));
    if (at != null) {
      region.open(
          quarter, grid.connections().count() + at, plus, outer.get(at).transmissibility(), 1);
      if (!outer.get(at).held()) {
        region.feed(quarter);
      }
    }
  }
}
