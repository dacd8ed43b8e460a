package org.wellspring.exhibit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cells of one shape. A vertical section lies in x and z, and a column along z.
 *
 * @param points x, y and z of each point in metres, with z upward
 * @param corners the points of each cell in turn
 */
public record CellMesh(CellShape shape, double[] points, int[] corners) {
  public CellMesh {
    int count = points.length / 3;
    if (points.length % 3 != 0
        || corners.length % shape.corners() != 0
        || Arrays.stream(corners).anyMatch(point -> point < 0 || point >= count)) {
      throw new IllegalArgumentException("the points and corners do not make cells of " + shape);
    }
  }

  /**
   * The cells between these planes, with x running fastest, then y, then z. An axis with a single
   * plane is flat, so that the cells are lines, quads or boxes.
   */
  public static CellMesh lattice(double[] x, double[] y, double[] z) {
    int[] sizes = {x.length, y.length, z.length};
    int[] strides = {1, x.length, x.length * y.length};
    int[] spanned = IntStream.range(0, 3).filter(axis -> sizes[axis] > 1).toArray();
    CellShape shape =
        List.of(CellShape.LINE, CellShape.QUAD, CellShape.BOX).get(spanned.length - 1);
    double[] points = new double[3 * strides[2] * z.length];
    IntStream.Builder corners = IntStream.builder();
    for (int point = 0; point < points.length / 3; point++) {
      int[] at = {point % x.length, point / x.length % y.length, point / strides[2]};
      points[3 * point] = x[at[0]];
      points[3 * point + 1] = y[at[1]];
      points[3 * point + 2] = z[at[2]];
      if (Arrays.stream(spanned).allMatch(axis -> at[axis] < sizes[axis] - 1)) {
        for (int corner = 0; corner < shape.corners(); corner++) {
          // The low two bits in Gray's order go round a face.
          int sides = corner ^ (corner >> 1 & 1);
          int offset = 0;
          for (int bit = 0; bit < spanned.length; bit++) {
            offset += (sides >> bit & 1) * strides[spanned[bit]];
          }
          corners.add(point + offset);
        }
      }
    }
    return new CellMesh(shape, points, corners.build().toArray());
  }

  public int cellCount() {
    return corners.length / shape.corners();
  }

  /** The coordinate along an axis, 0 to 2, of an entry of {@link #corners}. */
  public double coordinate(int corner, int axis) {
    return points[3 * corners[corner] + axis];
  }
}
