package org.wellspring.results.eclipse;

import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/** DX and DY, the level distances between the centres of a cell's faces, and its thickness DZ. */
final class CellSizes {
  private CellSizes() {}

  /** The three sizes of every cell in natural order, in m. */
  static double[][] of(CornerPoints geometry) {
    Dimensions box = geometry.dimensions();
    double[][] sizes = new double[3][box.size()];
    CellColumn column = new CellColumn(geometry);
    for (int top = 0; top < box.nx() * box.ny(); top++) {
      column.load(box.i(top), box.j(top));
      for (int k = 0; k < box.nz(); k++) {
        int natural = top + box.index(0, 0, k);
        sizes[0][natural] = width(column, k, 1);
        sizes[1][natural] = width(column, k, 2);
        sizes[2][natural] = column.bottom(k) - column.top(k);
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
