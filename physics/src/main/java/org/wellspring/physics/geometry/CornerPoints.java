package org.wellspring.physics.geometry;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Dimensions;

/**
 * The shape of every cell, active or not, in m.
 *
 * @param pillars laid out as Eclipse's COORD
 * @param depths of one continuum, laid out as ZCORN unless the cells are stacked
 * @param stacked whether the cells have level faces and no gaps; the depths are then those of each
 *     column's levels in turn, from its top to its bottom
 * @param map where the grid lies on a map, if that is known
 * @param dual whether the lower half of the layers repeats the upper, as the fractures of its
 *     matrix
 */
public record CornerPoints(
    Dimensions dimensions,
    double[] pillars,
    double[] depths,
    boolean stacked,
    @Nullable MapAxes map,
    boolean dual) {
  /** The cells of COORD and ZCORN. */
  public CornerPoints(Dimensions dimensions, double[] pillars, double[] cornerDepths) {
    this(dimensions, pillars, cornerDepths, false, null, false);
  }

  /** The layers of one continuum. */
  public int layers() {
    return dual ? dimensions.nz() / 2 : dimensions.nz();
  }

  /** The depth of a cell's corner as given. Bits 0, 1 and 2 choose the far i, j and k. */
  public double depth(int i, int j, int k, int corner) {
    int layer = k < layers() ? k : k - layers();
    if (stacked) {
      return depths[(layers() + 1) * (i + dimensions.nx() * j) + layer + (corner >> 2)];
    }
    int row = 2 * j + (corner >> 1 & 1) + 2 * dimensions.ny() * (2 * layer + (corner >> 2));
    return depths[2 * i + (corner & 1) + 2 * dimensions.nx() * row];
  }

  /**
   * A part of ZCORN: surface 2k has the tops of layer k of one continuum, and 2k + 1 its bottoms.
   */
  public void surface(int surface, double[] out) {
    int width = 2 * dimensions.nx();
    int size = 2 * width * dimensions.ny();
    if (!stacked) {
      System.arraycopy(depths, surface * size, out, 0, size);
      return;
    }
    int levels = layers() + 1;
    for (int row = 0, from = (surface + 1) / 2; row < size; row += 2 * width) {
      for (int at = row; at < row + width; at += 2, from += levels) {
        out[at] = depths[from];
        out[at + 1] = depths[from];
      }
      System.arraycopy(out, row, out, row + width, width);
    }
  }

  /** The same cells at a place on a map. */
  public CornerPoints on(@Nullable MapAxes axes) {
    return new CornerPoints(dimensions, pillars, depths, stacked, axes, dual);
  }

  /** These cells as the matrix, and after them the same cells again as its fractures. */
  public CornerPoints doubled() {
    Dimensions box = new Dimensions(dimensions.nx(), dimensions.ny(), 2 * dimensions.nz());
    return new CornerPoints(box, pillars, depths, stacked, map, true);
  }

  /** The cells of one continuum. */
  public CornerPoints places() {
    Dimensions box = new Dimensions(dimensions.nx(), dimensions.ny(), layers());
    return new CornerPoints(box, pillars, depths, stacked, map, false);
  }
}
