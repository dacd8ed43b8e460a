package org.wellspring.results.eclipse;

import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/** DX and DY, the level distances between the centres of a cell's faces, and its thickness DZ. */
final class CellSizes {
  private CellSizes() {}

  /** The three sizes of every cell in natural order, divided by a unit. */
  static float[][] of(CornerPoints geometry, double unit) {
    Dimensions box = geometry.dimensions();
    float[][] sizes = new float[3][box.size()];
    CellColumn column = new CellColumn(geometry);
    for (int top = 0; top < box.nx() * box.ny(); top++) {
      column.load(box.i(top), box.j(top));
      for (int k = 0; k < box.nz(); k++) {
        int natural = top + box.index(0, 0, k);
        sizes[0][natural] = (float) (width(column, k, 1) / unit);
        sizes[1][natural] = (float) (width(column, k, 2) / unit);
        sizes[2][natural] = (float) ((column.bottom(k) - column.top(k)) / unit);
      }
    }
    return sizes;
  }

  /** From the four corners whose number lacks a bit to the four that have it. */
  private static double width(CellColumn column, int k, int bit) {
    double x = 0;
    double y = 0;
    for (int corner = 0; corner < 8; corner++) {
      double weight = (corner & bit) == 0 ? -0.25 : 0.25;
      x += weight * column.x(corner & 3, column.depth(k, corner));
      y += weight * column.y(corner & 3, column.depth(k, corner));
    }
    return Math.sqrt(x * x + y * y);
  }
}
