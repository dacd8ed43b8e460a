package org.wellspring.results.eclipse;

import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** DX and DY, the level distances between the centres of a cell's faces, and its thickness DZ. */
final class CellSizes {
  private CellSizes() {}

  /** The three sizes of every cell in natural order, in m; zero where it is inactive. */
  static double[][] of(CornerPoints geometry, Grid grid) {
    double[][] sizes = new double[3][grid.dimensions().size()];
    for (int natural : grid.naturalIndex()) {
      measure(geometry, natural, sizes);
    }
    return sizes;
  }

  private static void measure(CornerPoints geometry, int natural, double[][] sizes) {
    Dimensions box = geometry.dimensions();
    double[] pillars = geometry.pillars();
    int i = box.i(natural);
    int j = box.j(natural);
    int k = box.k(natural);
    double xAlongI = 0;
    double yAlongI = 0;
    double xAlongJ = 0;
    double yAlongJ = 0;
    double thickness = 0;
    for (int corner = 0; corner < 8; corner++) {
      int di = corner & 1;
      int dj = (corner >> 1) & 1;
      int dk = corner >> 2;
      double z =
          geometry
              .cornerDepths()[2 * i + di + 2 * box.nx() * (2 * j + dj + 2 * box.ny() * (2 * k + dk))];
      int top = 6 * (i + di + (box.nx() + 1) * (j + dj));
      double height = pillars[top + 5] - pillars[top + 2];
      double share = height == 0 ? 0 : (z - pillars[top + 2]) / height;
      double x = pillars[top] + share * (pillars[top + 3] - pillars[top]);
      double y = pillars[top + 1] + share * (pillars[top + 4] - pillars[top + 1]);
      xAlongI += (2 * di - 1) * x;
      yAlongI += (2 * di - 1) * y;
      xAlongJ += (2 * dj - 1) * x;
      yAlongJ += (2 * dj - 1) * y;
      thickness += (2 * dk - 1) * z;
    }
    sizes[0][natural] = Math.sqrt(xAlongI * xAlongI + yAlongI * yAlongI) / 4;
    sizes[1][natural] = Math.sqrt(xAlongJ * xAlongJ + yAlongJ * yAlongJ) / 4;
    sizes[2][natural] = Math.abs(thickness) / 4;
  }
}
