package org.wellspring.results.cells;

import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/** The corners of cells, in m. Bits 0, 1 and 2 of a corner's number choose the far i, j and k. */
public final class Corners {
  private final CornerPoints geometry;
  private final Dimensions box;

  public Corners(CornerPoints geometry) {
    this.geometry = geometry;
    box = geometry.dimensions();
  }

  /** The pillar on which a corner of a cell in natural order lies. */
  public int pillar(int natural, int corner) {
    return box.i(natural) + (corner & 1) + (box.nx() + 1) * (box.j(natural) + (corner >> 1 & 1));
  }

  public double depth(int natural, int corner) {
    return depth(box.i(natural), box.j(natural), box.k(natural), corner);
  }

  public double depth(int i, int j, int k, int corner) {
    return geometry.depth(i, j, k, corner);
  }

  /** A pillar's x (axis 0) or y (axis 1) at a depth. */
  public double along(int pillar, int axis, double depth) {
    double[] ends = geometry.pillars();
    int top = 6 * pillar;
    double height = ends[top + 5] - ends[top + 2];
    double share = height == 0 ? 0 : (depth - ends[top + 2]) / height;
    return ends[top + axis] + share * (ends[top + 3 + axis] - ends[top + axis]);
  }

  /** A corner's x, y and depth. */
  public double[] point(int natural, int corner) {
    int pillar = pillar(natural, corner);
    double depth = depth(natural, corner);
    return new double[] {along(pillar, 0, depth), along(pillar, 1, depth), depth};
  }

  /** The mean of a cell's corners. */
  public double[] centre(int natural) {
    double[] centre = new double[3];
    for (int corner = 0; corner < 8; corner++) {
      double[] point = point(natural, corner);
      for (int axis = 0; axis < 3; axis++) {
        centre[axis] += point[axis] / 8;
      }
    }
    return centre;
  }
}
