package org.wellspring.physics.initial;

import java.util.Arrays;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.reservoir.PhaseFields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.RegionCurves;

/**
 * Spares the sampling of a cell that must come out as the last one sampled in its layer: a level
 * cell at the same depths and in the same regions. Capillary pressure rules this out, because its
 * inversion starts from the cell before.
 */
final class LayerTwins {
  private final Reservoir reservoir;
  private final int[] regionOfCell;
  private final boolean possible;
  private final int[] sampled;
  private final double[] tops;
  private final double[] bottoms;

  /**
   * Only in a {@code plain} case, whose cells are level and have no given water, are there twins.
   */
  LayerTwins(Reservoir reservoir, int[] regionOfCell, boolean plain) {
    this.reservoir = reservoir;
    this.regionOfCell = regionOfCell;
    possible =
        plain && reservoir.curves() instanceof RegionCurves && !reservoir.curves().hasCapillarity();
    sampled = new int[reservoir.grid().dimensions().nz()];
    tops = new double[sampled.length];
    bottoms = new double[sampled.length];
    Arrays.fill(tops, Double.NaN);
  }

  /** Gives the cell in layer k the state of its twin. If it has none, the caller must sample it. */
  boolean copy(int cell, CellColumn column, int k, PhaseFields fields) {
    if (!possible) {
      return false;
    }
    int twin = sampled[k];
    double top = column.depth(k, 0);
    double bottom = column.depth(k, 4);
    if (top != tops[k] || bottom != bottoms[k] || !areAlike(cell, twin)) {
      sampled[k] = cell;
      tops[k] = top;
      bottoms[k] = bottom;
      return false;
    }
    fields.pressure()[cell] = fields.pressure()[twin];
    fields.water()[cell] = fields.water()[twin];
    fields.gas()[cell] = fields.gas()[twin];
    fields.rs()[cell] = fields.rs()[twin];
    fields.rv()[cell] = fields.rv()[twin];
    return true;
  }

  private boolean areAlike(int cell, int other) {
    double[] depth = reservoir.grid().depth();
    int[] fluids = reservoir.fluid().regionOfCell();
    return depth[cell] == depth[other]
        && regionOfCell[cell] == regionOfCell[other]
        && fluids[cell] == fluids[other]
        && reservoir.curves().region(cell) == reservoir.curves().region(other);
  }
}
