package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A box of equal cells, some or all of which are the matrix.
 *
 * @param edges a cell's size along each axis
 * @param cells the matrix's cells in increasing order, numbered with x running fastest
 */
public record Lattice(double[] origin, double[] edges, int[] counts, int[] cells) {
  public static Lattice box(double[] origin, double[] size, int[] counts) {
    double[] edges = IntStream.range(0, 3).mapToDouble(axis -> size[axis] / counts[axis]).toArray();
    return new Lattice(
        origin, edges, counts, IntStream.range(0, counts[0] * counts[1] * counts[2]).toArray());
  }

  /** With only the cells whose centres lie within a distance of a conduit's axis. */
  public Lattice around(List<Piece> pieces, double reach) {
    List<Vector3D> middles = pieces.stream().map(piece -> piece.at(0.5)).toList();
    double farthest = reach + pieces.stream().mapToDouble(Piece::length).max().orElse(0) / 2;
    IntPredicate near =
        cell -> {
          Vector3D centre = centre(cell);
          return IntStream.range(0, pieces.size())
              .anyMatch(
                  at ->
                      middles.get(at).distance(centre) <= farthest
                          && pieces.get(at).distance(centre) <= reach);
        };
    return new Lattice(origin, edges, counts, Arrays.stream(cells).filter(near).toArray());
  }

  public int size() {
    return cells.length;
  }

  public double cellVolume() {
    return edges[0] * edges[1] * edges[2];
  }

  public double longestEdge() {
    return Math.max(edges[0], Math.max(edges[1], edges[2]));
  }

  double shortestEdge() {
    return Math.min(edges[0], Math.min(edges[1], edges[2]));
  }

  int boxSize() {
    return counts[0] * counts[1] * counts[2];
  }

  /** The coordinates of the cells' faces along an axis. */
  public double[] planes(int axis) {
    return IntStream.rangeClosed(0, counts[axis])
        .mapToDouble(k -> origin[axis] + k * edges[axis])
        .toArray();
  }

  private Vector3D centre(int cell) {
    int[] place = {cell % counts[0], cell / counts[0] % counts[1], cell / counts[0] / counts[1]};
    return new Vector3D(
        IntStream.range(0, 3)
            .mapToDouble(axis -> origin[axis] + (place[axis] + 0.5) * edges[axis])
            .toArray());
  }

  /** The index among the matrix's cells of the one that holds a point; negative if none does. */
  public int locate(Vector3D point) {
    double[] coordinates = point.toArray();
    int cell = 0;
    for (int axis = 2; axis >= 0; axis--) {
      double place = (coordinates[axis] - origin[axis]) / edges[axis];
      if (place < -1e-9 || place > counts[axis] + 1e-9) {
        return -1;
      }
      cell = cell * counts[axis] + Math.min(counts[axis] - 1, (int) place);
    }
    return Arrays.binarySearch(cells, cell);
  }
}
