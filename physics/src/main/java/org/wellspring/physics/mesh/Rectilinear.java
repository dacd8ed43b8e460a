package org.wellspring.physics.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.GridView;

/**
 * Active cells that are boxes between common planes, and are connected to their neighbours alone.
 * The axes 0, 1 and 2 are x, y and depth, and places along each count the way that it grows.
 *
 * @param planes for each axis, in m
 * @param cells the cell at each place, x fastest, or -1
 * @param places the place of each cell
 * @param faces for each axis and cell, the connection to the next cell along it, or -1
 * @param first the cell that a positive flux leaves, for each connection
 */
public record Rectilinear(
    double[][] planes, int[] cells, int[] places, int[][] faces, int[] first) {
  /** Planes this close, as a share of the smallest cell, are one. */
  private static final double NEAR = 1e-3;

  /** A lattice with more places than this for each active cell is an accident of a skewed grid. */
  private static final int SPARSEST = 1000;

  /** Empty if the grid is not of this kind. */
  public static Optional<Rectilinear> of(GridView grid) {
    double[][] planes = new double[3][];
    Arrays.setAll(planes, axis -> planesOf(grid.boxes(), axis));
    double size = (planes[0].length - 1.0) * (planes[1].length - 1) * (planes[2].length - 1);
    if (size < 1 || size > Math.min(1e9, SPARSEST * (double) grid.cells())) {
      return Optional.empty();
    }
    Rectilinear lattice =
        new Rectilinear(
            planes,
            new int[(int) size],
            new int[grid.cells()],
            new int[3][grid.cells()],
            grid.first());
    return lattice.place(grid.boxes()) && lattice.connect(grid)
        ? Optional.of(lattice)
        : Optional.empty();
  }

  /** Every box between these planes, for a kernel that is run without a reservoir. */
  public static Rectilinear full(double[] x, double[] y, double[] depth) {
    int[] all = IntStream.range(0, (x.length - 1) * (y.length - 1) * (depth.length - 1)).toArray();
    int[] first = IntStream.range(0, 3 * all.length).map(face -> face / 3).toArray();
    Rectilinear lattice =
        new Rectilinear(new double[][] {x, y, depth}, all, all, new int[3][all.length], first);
    for (int face = 0; face < first.length; face++) {
      int axis = face % 3;
      boolean last = lattice.index(axis, first[face]) == lattice.count(axis) - 1;
      lattice.faces[axis][first[face]] = last ? -1 : face;
    }
    return lattice;
  }

  /** The number of places along an axis. */
  public int count(int axis) {
    return planes[axis].length - 1;
  }

  /** The axes with more than one place. */
  public int[] spanned() {
    return IntStream.range(0, 3).filter(axis -> count(axis) > 1).toArray();
  }

  /** The cell at a place, or -1 if that is inactive or outside. */
  public int cell(int i, int j, int k) {
    boolean inside = i >= 0 && j >= 0 && k >= 0 && i < count(0) && j < count(1) && k < count(2);
    return inside ? cells[i + count(0) * (j + count(1) * k)] : -1;
  }

  /** A cell's place along an axis. */
  public int index(int axis, int cell) {
    return places[cell] / stride(axis) % count(axis);
  }

  public double width(int axis, int index) {
    return planes[axis][index + 1] - planes[axis][index];
  }

  /** A field of the connections on a cell's far face, positive along the axis; 0 where sealed. */
  public double forward(double[] flux, int axis, int cell) {
    int face = faces[axis][cell];
    return face < 0 ? 0 : first[face] == cell ? flux[face] : -flux[face];
  }

  /** The same on its near face. */
  public double backward(double[] flux, int axis, int cell) {
    int before = index(axis, cell) == 0 ? -1 : cells[places[cell] - stride(axis)];
    return before < 0 ? 0 : forward(flux, axis, before);
  }

  /** The longest runs of connected cells along an axis. Each cell is in one. */
  public List<int[]> lines(int axis) {
    List<int[]> lines = new ArrayList<>();
    for (int cell : cells) {
      int before = cell < 0 || index(axis, cell) == 0 ? -1 : cells[places[cell] - stride(axis)];
      if (cell >= 0 && (before < 0 || faces[axis][before] < 0)) {
        lines.add(
            IntStream.iterate(
                    cell,
                    at -> at >= 0,
                    at -> faces[axis][at] < 0 ? -1 : cells[places[at] + stride(axis)])
                .toArray());
      }
    }
    return lines;
  }

  private int stride(int axis) {
    return axis == 0 ? 1 : count(axis - 1) * stride(axis - 1);
  }

  private static double[] planesOf(Boxes boxes, int axis) {
    double[] ends = new double[2 * boxes.count()];
    double smallest = Double.POSITIVE_INFINITY;
    for (int cell = 0; cell < boxes.count(); cell++) {
      double size = boxes.sizes()[3 * cell + axis];
      ends[2 * cell] = boxes.centres()[3 * cell + axis] - size / 2;
      ends[2 * cell + 1] = ends[2 * cell] + size;
      smallest = Math.min(smallest, size);
    }
    Arrays.sort(ends);
    double near = NEAR * smallest;
    return IntStream.range(0, ends.length)
        .filter(at -> at == 0 || ends[at] - ends[at - 1] > near)
        .mapToDouble(at -> ends[at])
        .toArray();
  }

  private boolean place(Boxes boxes) {
    Arrays.fill(cells, -1);
    for (int cell = 0; cell < places.length; cell++) {
      for (int axis = 0; axis < 3; axis++) {
        double size = boxes.sizes()[3 * cell + axis];
        int index = -Arrays.binarySearch(planes[axis], boxes.centres()[3 * cell + axis]) - 2;
        if (index < 0
            || index >= count(axis)
            || Math.abs(width(axis, index) - size) > 2 * NEAR * size) {
          return false;
        }
        places[cell] += index * stride(axis);
      }
      if (cells[places[cell]] >= 0) {
        return false;
      }
      cells[places[cell]] = cell;
    }
    return true;
  }

  private boolean connect(GridView grid) {
    Arrays.stream(faces).forEach(ofAxis -> Arrays.fill(ofAxis, -1));
    for (int face = 0; face < first.length; face++) {
      int a = first[face];
      int b = grid.second()[face];
      int steps = 0;
      int along = 0;
      for (int axis = 0; axis < 3; axis++) {
        steps += Math.abs(index(axis, a) - index(axis, b));
        along = index(axis, a) == index(axis, b) ? along : axis;
      }
      int lower = places[a] < places[b] ? a : b;
      if (steps != 1 || faces[along][lower] >= 0) {
        return false;
      }
      faces[along][lower] = face;
    }
    return true;
  }
}
