package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.grid.Dimensions;

/**
 * Turns a block-centred description (DX, DY, DZ and TOPS) into the corner points that OPM Flow
 * makes of it. Arrays are in natural order, in m; tops may be NaN below the top layer.
 */
public final class BlockGeometry {
  private static final double SAME_WIDTH = 1e-6;
  private static final double SAME_DEPTH = 0.01;

  private BlockGeometry() {}

  /**
   * Cells with level tops, stacked without gaps from the top layer down.
   *
   * @throws IllegalArgumentException if a size is negative or missing, or the top layer lacks a top
   */
  public static CornerPoints toCornerPoints(
      Dimensions dimensions, double[] dx, double[] dy, double[] dz, double[] tops) {
    requireSizes("DX", dx, dimensions);
    requireSizes("DY", dy, dimensions);
    requireSizes("DZ", dz, dimensions);
    double[] depths = stack(dimensions, dz, tops);
    return new CornerPoints(
        dimensions, pillars(dimensions, dx, dy, dz, tops), depths, true, null, false);
  }

  /** The ways in which {@link #toCornerPoints} departs from the boxes described, for the user. */
  public static List<String> warnings(
      Dimensions dimensions, double[] dx, double[] dy, double[] dz, double[] tops) {
    int nx = dimensions.nx();
    int layer = nx * dimensions.ny();
    Map<String, String> found = new LinkedHashMap<>();
    double[] level = Arrays.copyOf(tops, layer);
    for (int cell = 0; cell < dimensions.size(); cell++) {
      int column = cell % layer;
      int i = column % nx;
      if (Math.abs(dx[cell] - dx[i]) > SAME_WIDTH * dx[i] && !found.containsKey("DX")) {
        found.put("DX", uneven("DX", dimensions, cell, i));
      }
      if (Math.abs(dy[cell] - dy[column - i]) > SAME_WIDTH * dy[cell] && !found.containsKey("DY")) {
        found.put("DY", uneven("DY", dimensions, cell, column - i));
      }
      if (Math.abs(tops[cell] - level[column]) > SAME_DEPTH && !found.containsKey("TOPS")) {
        found.put(
            "TOPS",
            "TOPS of cell "
                + dimensions.label(cell)
                + " is not the bottom of the cell above; layers"
                + " are stacked without gaps or overlaps. To keep a gap, make it an inactive layer");
      }
      level[column] += dz[cell];
    }
    return List.copyOf(found.values());
  }

  private static String uneven(String name, Dimensions dimensions, int cell, int other) {
    return name
        + " of cell "
        + dimensions.label(cell)
        + " differs from that of cell "
        + dimensions.label(other)
        + "; cells are skewed to meet their neighbours, which changes"
        + " their volumes. Use COORD and ZCORN to set their shapes";
  }

  private static void requireSizes(String name, double[] sizes, Dimensions dimensions) {
    for (int cell = 0, cells = dimensions.size(); cell < cells; cell++) {
      if (!(sizes[cell] >= 0 && sizes[cell] < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException(
            name + " of cell " + dimensions.label(cell) + " is negative or missing");
      }
    }
  }

  /** The levels of each column in turn. */
  private static double[] stack(Dimensions dimensions, double[] dz, double[] tops) {
    int layer = dimensions.nx() * dimensions.ny();
    int nz = dimensions.nz();
    double[] levels = new double[layer * (nz + 1)];
    for (int column = 0; column < layer; column++) {
      if (!Double.isFinite(tops[column])) {
        throw new IllegalArgumentException(
            "TOPS of cell " + dimensions.label(column) + " is missing; give the whole top layer");
      }
      int top = column * (nz + 1);
      levels[top] = tops[column];
      for (int k = 0; k < nz; k++) {
        levels[top + k + 1] = levels[top + k] + dz[column + layer * k];
      }
    }
    return levels;
  }

  /**
   * The top layer's widths place the pillars' upper ends, and the bottom layer's their lower ends.
   * A pillar starts at the top of the column after it, and is as tall as the column before it.
   */
  private static double[] pillars(
      Dimensions dimensions, double[] dx, double[] dy, double[] dz, double[] tops) {
    int nx = dimensions.nx();
    int ny = dimensions.ny();
    int lastLayer = dimensions.index(0, 0, dimensions.nz() - 1);
    int rowLength = 6 * (nx + 1);
    double[] pillars = new double[rowLength * (ny + 1)];
    for (int j = 0, at = 0; j <= ny; j++) {
      for (int i = 0; i <= nx; i++, at += 6) {
        if (i > 0) {
          int west = dimensions.index(i - 1, Math.min(j, ny - 1), 0);
          pillars[at] = pillars[at - 6] + dx[west];
          pillars[at + 3] = pillars[at - 3] + dx[west + lastLayer];
        }
        if (j > 0) {
          int north = dimensions.index(Math.min(i, nx - 1), j - 1, 0);
          pillars[at + 1] = pillars[at + 1 - rowLength] + dy[north];
          pillars[at + 4] = pillars[at + 4 - rowLength] + dy[north + lastLayer];
        }
        int before = dimensions.index(Math.max(i - 1, 0), Math.max(j - 1, 0), 0);
        pillars[at + 2] = tops[dimensions.index(Math.min(i, nx - 1), Math.min(j, ny - 1), 0)];
        pillars[at + 5] = pillars[at + 2] + height(dz, before, nx * ny);
      }
    }
    return pillars;
  }

  private static double height(double[] dz, int column, int layer) {
    double sum = 0;
    for (int cell = column; cell < dz.length; cell += layer) {
      sum += dz[cell];
    }
    return sum;
  }
}
