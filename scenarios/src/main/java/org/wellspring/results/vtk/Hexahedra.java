package org.wellspring.results.vtk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wellspring.results.cells.Corners;

/** Turns cells into VTK's hexahedra, with z up. Cells share the corners at which they meet. */
final class Hexahedra {
  /** VTK goes round one face, anticlockwise as seen from the opposite face, then round that. */
  private static final int[] ROUND = {0, 1, 3, 2, 4, 5, 7, 6};

  private record Corner(int pillar, double depth) {}

  private Hexahedra() {}

  static Mesh of(Corners corners, int[] naturals, double lengthUnit) {
    Map<Corner, Integer> numbers = new HashMap<>();
    DoubleStream.Builder coordinates = DoubleStream.builder();
    int[] connectivity = new int[8 * naturals.length];
    double[][] points = new double[8][];
    int next = 0;
    for (int natural : naturals) {
      Arrays.setAll(points, corner -> corners.point(natural, corner));
      // Turning depth into height mirrors the cell.
      int swapFaces = isRightHanded(points) ? 4 : 0;
      for (int place : ROUND) {
        int corner = place ^ swapFaces;
        double[] point = points[corner];
        int fresh = numbers.size();
        Integer known =
            numbers.putIfAbsent(new Corner(corners.pillar(natural, corner), point[2]), fresh);
        if (known == null) {
          addPoint(coordinates, point, lengthUnit);
        }
        connectivity[next++] = known == null ? fresh : known;
      }
    }
    return new Mesh(Mesh.Shape.HEXAHEDRON, coordinates.build().toArray(), connectivity);
  }

  /** Adds x, y and depth in m as x, y and z in a unit. */
  static void addPoint(DoubleStream.Builder coordinates, double[] point, double lengthUnit) {
    coordinates.add(point[0] / lengthUnit).add(point[1] / lengthUnit).add(-point[2] / lengthUnit);
  }

  /** Whether the mean edges along i, j and k have a positive triple product in x, y and depth. */
  private static boolean isRightHanded(double[][] points) {
    double[][] edges = new double[3][3];
    for (int corner = 0; corner < 8; corner++) {
      for (int edge = 0; edge < 3; edge++) {
        int sign = (corner >> edge & 1) == 0 ? -1 : 1;
        for (int axis = 0; axis < 3; axis++) {
          edges[edge][axis] += sign * (points[corner][axis] - points[0][axis]);
        }
      }
    }
    double triple = 0;
    for (int x = 0; x < 3; x++) {
      int y = (x + 1) % 3;
      int z = (x + 2) % 3;
      triple += edges[0][x] * (edges[1][y] * edges[2][z] - edges[1][z] * edges[2][y]);
    }
    return triple > 0;
  }
}
