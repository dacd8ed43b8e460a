package org.wellspring.physics.geometry;

import java.util.Arrays;
import org.wellspring.physics.grid.Dimensions;

/** Turns a block-centred description (DX, DY, DZ and TOPS) into corner points. */
public final class BlockGeometry {
  private static final double SAME_WIDTH = 1e-6;

  private BlockGeometry() {}

  /**
   * Boxes with level tops, stacked from the top layer down. Arrays are in natural order, in m.
   *
   * @param tops the depth of each cell's top; may be NaN below the top layer
   * @throws IllegalArgumentException if the boxes do not fit together
   */
  public static CornerPoints toCornerPoints(
      Dimensions dimensions, double[] dx, double[] dy, double[] dz, double[] tops) {
    for (int cell = 0; cell < dimensions.size(); cell++) {
      requireSize("DX", dx, cell, dimensions);
      requireSize("DY", dy, cell, dimensions);
      requireSize("DZ", dz, cell, dimensions);
      requireSame("DX", dx, cell, dimensions.i(cell), dimensions);
      requireSame("DY", dy, cell, dimensions.j(cell) * dimensions.nx(), dimensions);
    }
    double[] depths = stack(dimensions, dz, tops);
    return new CornerPoints(dimensions, pillars(dimensions, dx, dy, depths), depths);
  }

  private static void requireSize(String name, double[] sizes, int cell, Dimensions dimensions) {
    if (!(sizes[cell] >= 0) || Double.isInfinite(sizes[cell])) {
      throw new IllegalArgumentException(
          name + " of cell " + dimensions.label(cell) + " is negative or missing");
    }
  }

  private static void requireSame(
      String name, double[] widths, int cell, int model, Dimensions dimensions) {
    if (Math.abs(widths[cell] - widths[model]) > SAME_WIDTH * widths[model]) {
      throw new IllegalArgumentException(
          name
              + " of cell "
              + dimensions.label(cell)
              + " differs from that of cell "
              + dimensions.label(model)
              + "; use COORD and ZCORN for such a grid");
    }
  }

  private static double[] stack(Dimensions dimensions, double[] dz, double[] tops) {
    int nx = dimensions.nx();
    int layer = nx * dimensions.ny();
    double[] depths = new double[8 * dimensions.size()];
    double[] level = Arrays.copyOf(tops, layer);
    for (int k = 0; k < dimensions.nz(); k++) {
      for (int column = 0; column < layer; column++) {
        if (!Double.isFinite(level[column])) {
          throw new IllegalArgumentException(
              "TOPS of cell " + dimensions.label(column) + " is missing; give the whole top layer");
        }
        int at = 8 * layer * k + 4 * column - 2 * (column % nx);
        setLevel(depths, at, nx, level[column]);
        level[column] += dz[column + layer * k];
        setLevel(depths, at + 4 * layer, nx, level[column]);
      }
    }
    return depths;
  }

  private static void setLevel(double[] depths, int at, int nx, double depth) {
    depths[at] = depth;
    depths[at + 1] = depth;
    depths[at + 2 * nx] = depth;
    depths[at + 2 * nx + 1] = depth;
  }

  private static double[] pillars(
      Dimensions dimensions, double[] dx, double[] dy, double[] depths) {
    int nx = dimensions.nx();
    int ny = dimensions.ny();
    double top = Double.POSITIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    for (int corner = 0; corner < 4 * nx * ny; corner++) {
      top = Math.min(top, depths[corner]);
      bottom = Math.max(bottom, depths[depths.length - 1 - corner]);
    }
    double[] pillars = new double[6 * (nx + 1) * (ny + 1)];
    double y = 0;
    for (int j = 0, at = 0; j <= ny; j++) {
      double x = 0;
      for (int i = 0; i <= nx; i++, at += 6) {
        pillars[at] = x;
        pillars[at + 1] = y;
        pillars[at + 2] = top;
        pillars[at + 3] = x;
        pillars[at + 4] = y;
        pillars[at + 5] = bottom;
        x += i < nx ? dx[i] : 0;
      }
      y += j < ny ? dy[j * nx] : 0;
    }
    return pillars;
  }
}
