package org.wellspring.physics.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A conforming mesh of intervals or triangles. */
public final class SimplexMesh {
  private final double[][] vertices;
  private final int[][] cells;
  private final Simplex[] shapes;
  private final List<Face> faces = new ArrayList<>();
  private final int[][] neighbours;

  /** Takes the coordinates of each vertex, and the vertices of each cell. */
  public SimplexMesh(double[][] vertices, int[][] cells) {
    this.vertices = vertices;
    this.cells = cells;
    shapes = new Simplex[cells.length];
    neighbours = new int[cells.length][dimension() + 1];
    for (int cell = 0; cell < cells.length; cell++) {
      double[][] corners = new double[dimension() + 1][];
      for (int corner = 0; corner < corners.length; corner++) {
        corners[corner] = vertices[cells[cell][corner]];
      }
      shapes[cell] = new Simplex(corners);
      Arrays.fill(neighbours[cell], -1);
    }
    connect();
  }

  /** The intervals between successive nodes. */
  public static SimplexMesh line(double[] nodes) {
    return new SimplexMesh(
        Arrays.stream(nodes).mapToObj(x -> new double[] {x}).toArray(double[][]::new),
        IntStream.range(1, nodes.length)
            .mapToObj(end -> new int[] {end - 1, end})
            .toArray(int[][]::new));
  }

  /**
   * A grid of rectangles, x fastest, each cut into two successive triangles. The diagonals
   * alternate, and join each triangle's first two corners.
   */
  public static SimplexMesh rectangles(double[] xs, double[] ys) {
    double[][] vertices = new double[xs.length * ys.length][];
    Arrays.setAll(vertices, at -> new double[] {xs[at % xs.length], ys[at / xs.length]});
    List<int[]> cells = new ArrayList<>();
    for (int j = 0; j + 1 < ys.length; j++) {
      for (int i = 0; i + 1 < xs.length; i++) {
        int low = i + j * xs.length;
        int high = low + xs.length;
        int shift = (i + j) % 2;
        cells.add(new int[] {low + shift, high + 1 - shift, low + 1 - shift});
        cells.add(new int[] {high + 1 - shift, low + shift, high + shift});
      }
    }
    return new SimplexMesh(vertices, cells.toArray(int[][]::new));
  }

  private void connect() {
    Map<Edge, Face> open = new LinkedHashMap<>();
    for (int cell = 0; cell < cells.length; cell++) {
      for (int side = 0; side <= dimension(); side++) {
        Edge ends = Edge.of(vertexAfter(cell, side, 1), vertexAfter(cell, side, dimension()));
        Face first = open.remove(ends);
        if (first == null) {
          open.put(ends, new Face(cell, side, -1, -1, false));
        } else {
          boolean reversed =
              vertexAfter(first.cell(), first.side(), 1) != vertexAfter(cell, side, 1);
          faces.add(new Face(first.cell(), first.side(), cell, side, reversed));
          neighbours[first.cell()][first.side()] = cell;
          neighbours[cell][side] = first.cell();
        }
      }
    }
    faces.addAll(open.values());
  }

  private int vertexAfter(int cell, int corner, int steps) {
    return cells[cell][(corner + steps) % (dimension() + 1)];
  }

  public int dimension() {
    return vertices[0].length;
  }

  public int cellCount() {
    return cells.length;
  }

  public double[][] vertices() {
    return vertices;
  }

  public int[] corners(int cell) {
    return cells[cell];
  }

  public Simplex shape(int cell) {
    return shapes[cell];
  }

  /** The inner faces, then those of the boundary. */
  public List<Face> faces() {
    return faces;
  }

  /** The cell beyond each side, or -1. */
  public int[] neighbours(int cell) {
    return neighbours[cell];
  }

  /** The cell that holds a point, or that it is least outside of. */
  public int locate(double[] point) {
    int best = 0;
    double deepest = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < cells.length; cell++) {
      double depth = shapes[cell].depthOf(point);
      if (depth > deepest) {
        deepest = depth;
        best = cell;
      }
    }
    return best;
  }
}
