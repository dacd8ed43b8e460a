package org.wellspring.physics.mesh;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** A lattice on the map that lists, in each of its bins, the columns that may reach into it. */
final class ColumnBins {
  private static final int BINS_PER_COLUMN = 4;

  /** In m. */
  private static final double MARGIN = 1e-6;

  private final double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
  private final double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
  private final int[] counts = new int[2];
  private final int[] starts;
  private final int[] columns;

  /** From the least x and y and then the greatest of each column; NaN for one that is left out. */
  ColumnBins(double[] boxes) {
    int[] kept =
        IntStream.range(0, boxes.length / 4)
            .filter(column -> !Double.isNaN(boxes[4 * column]))
            .toArray();
    for (int axis = 0; axis < 2; axis++) {
      double widths = 0;
      for (int column : kept) {
        low[axis] = Math.min(low[axis], boxes[4 * column + axis] - MARGIN);
        high[axis] = Math.max(high[axis], boxes[4 * column + 2 + axis] + MARGIN);
        widths += boxes[4 * column + 2 + axis] - boxes[4 * column + axis] + MARGIN;
      }
      counts[axis] = (int) Math.max(1, 2 * kept.length * (high[axis] - low[axis]) / widths);
    }
    double excess =
        Math.sqrt((double) counts[0] * counts[1] / (BINS_PER_COLUMN * (kept.length + 1.0)));
    Arrays.setAll(counts, axis -> Math.max(1, (int) (counts[axis] / Math.max(1, excess))));
    starts = new int[counts[0] * counts[1] + 1];
    for (int column : kept) {
      eachBin(boxes, 4 * column, bin -> starts[bin]++);
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] listed = new int[starts[starts.length - 1]];
    for (int column : kept) {
      eachBin(boxes, 4 * column, bin -> listed[--starts[bin]] = column);
    }
    columns = listed;
  }

  private void eachBin(double[] boxes, int at, IntConsumer action) {
    for (int j = along(1, boxes[at + 1] - MARGIN); j <= along(1, boxes[at + 3] + MARGIN); j++) {
      for (int i = along(0, boxes[at] - MARGIN); i <= along(0, boxes[at + 2] + MARGIN); i++) {
        action.accept(i + counts[0] * j);
      }
    }
  }

  private int along(int axis, double coordinate) {
    int bin = (int) ((coordinate - low[axis]) / (high[axis] - low[axis]) * counts[axis]);
    return Math.max(0, Math.min(counts[axis] - 1, bin));
  }

  /** The least and the greatest x (0) or y (1) of any column. */
  double[] range(int axis) {
    return new double[] {low[axis] + MARGIN, high[axis] - MARGIN};
  }

  /** The bin that is nearest to a place. */
  int bin(double x, double y) {
    return along(0, x) + counts[0] * along(1, y);
  }

  /**
   * Where a bin's columns start in the list. They are in falling order, and end at the next bin's.
   */
  int start(int bin) {
    return starts[bin];
  }

  int column(int listed) {
    return columns[listed];
  }

  /** The columns that a straight leg may meet. */
  int[] near(Point from, Point to) {
    IntStream.Builder found = IntStream.builder();
    int steps =
        1
            + Math.abs(along(0, to.x()) - along(0, from.x()))
            + Math.abs(along(1, to.y()) - along(1, from.y()));
    for (int step = 0; step < steps; step++) {
      Point a = from.towards(to, (double) step / steps);
      Point b = from.towards(to, (step + 1.0) / steps);
      double[] box = {
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y())
      };
      eachBin(box, 0, bin -> Arrays.stream(columns, starts[bin], starts[bin + 1]).forEach(found));
    }
    return found.build().distinct().toArray();
  }
}
