package org.wellspring.physics.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The cells along one axis, by their edges in rising order, in m. */
public record Spacing(double[] edges) {
  /** How far round-off may put a point beyond an end, as a share of the axis. */
  private static final double SLACK = 1e-9;

  public static Spacing of(double origin, double[] widths) {
    double[] edges = new double[widths.length + 1];
    edges[0] = origin;
    for (int cell = 0; cell < widths.length; cell++) {
      edges[cell + 1] = edges[cell] + widths[cell];
    }
    return new Spacing(edges);
  }

  /** Cells that fill a length, each {@code growth} times as wide as the one before. */
  public static Spacing graded(double origin, double length, int cells, double growth) {
    double[] widths = new double[cells];
    double sum = 0;
    for (int cell = 0; cell < cells; cell++) {
      widths[cell] = cell == 0 ? 1 : growth * widths[cell - 1];
      sum += widths[cell];
    }
    for (int cell = 0; cell < cells; cell++) {
      widths[cell] = length * widths[cell] / sum;
    }
    return of(origin, widths);
  }

  /** Edges in geometric progression. */
  public static Spacing logarithmic(double first, double last, int cells) {
    double[] edges = new double[cells + 1];
    Arrays.setAll(edges, edge -> first * StrictMath.pow(last / first, (double) edge / cells));
    edges[cells] = last;
    return new Spacing(edges);
  }

  public int cells() {
    return edges.length - 1;
  }

  public double first() {
    return edges[0];
  }

  public double last() {
    return edges[cells()];
  }

  public double width(int cell) {
    return edges[cell + 1] - edges[cell];
  }

  public double middle(int cell) {
    return 0.5 * (edges[cell] + edges[cell + 1]);
  }

  public double[] middles() {
    return IntStream.range(0, cells()).mapToDouble(this::middle).toArray();
  }

  /** Whether every cell has a finite width above zero. */
  public boolean isSound() {
    return IntStream.range(0, cells())
        .allMatch(cell -> width(cell) > 0 && Double.isFinite(width(cell)));
  }

  /** The cell that holds a coordinate, or -1. An inner edge belongs to the cell after it. */
  public int locate(double coordinate) {
    double slack = SLACK * (last() - first());
    if (!(coordinate >= first() - slack && coordinate <= last() + slack)) {
      return -1;
    }
    int found = Arrays.binarySearch(edges, coordinate + 1e-3 * slack);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, cells() - 1));
  }
}
