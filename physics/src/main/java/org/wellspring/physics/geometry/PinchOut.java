package org.wellspring.physics.geometry;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.grid.Dimensions;

/**
 * A run of cells without pores between two active cells of one column, named in natural order.
 *
 * @param gap from the bottom of the upper cell to the top of the lower, in m
 * @param thickestCut the greatest thickness of a cell that the pore-volume cut-off removed;
 *     negative if it removed none
 * @param thickestInactive the same of the cells that were inactive anyway
 * @param hasVoid whether some of the gap belongs to no cell
 */
public record PinchOut(
    int upper,
    int lower,
    double gap,
    double thickestCut,
    double thickestInactive,
    boolean hasVoid) {

  /**
   * All runs of a grid, and also each void between two active cells that follow one another.
   *
   * @param cut the cells that the cut-off removed
   */
  public static List<PinchOut> findAll(CornerPoints points, double[] poreVolume, boolean[] cut) {
    Dimensions box = points.dimensions();
    CellColumn column = new CellColumn(points);
    List<PinchOut> found = new ArrayList<>();
    int layer = box.nx() * box.ny();
    for (int top = 0; top < layer; top++) {
      column.load(box.i(top), box.j(top));
      int above = -1;
      for (int k = 0; k < box.nz(); k++) {
        above = k == points.layers() ? -1 : above;
        if (poreVolume[top + k * layer] > 0) {
          if (above >= 0 && (above < k - 1 || !column.restsOnNext(above))) {
            found.add(between(column, above, k, top, layer, cut));
          }
          above = k;
        }
      }
    }
    return found;
  }

  private static PinchOut between(
      CellColumn column, int above, int below, int top, int layer, boolean[] cut) {
    double thickestCut = -1;
    double thickestInactive = -1;
    boolean hasVoid = !column.restsOnNext(above);
    for (int k = above + 1; k < below; k++) {
      double thickness = column.bottom(k) - column.top(k);
      if (cut[top + k * layer]) {
        thickestCut = Math.max(thickestCut, thickness);
      } else {
        thickestInactive = Math.max(thickestInactive, thickness);
      }
      hasVoid |= !column.restsOnNext(k);
    }
    double gap = column.top(below) - column.bottom(above);
    return new PinchOut(
        top + above * layer, top + below * layer, gap, thickestCut, thickestInactive, hasVoid);
  }

  public boolean hasCutCells() {
    return thickestCut >= 0;
  }
}
