package org.wellspring.physics.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/**
 * Finds the cell that holds a point in any corner-point grid. The sides of cells are the ruled
 * surfaces between pillars, and their tops and bottoms are bilinear, so cells meet without gaps
 * across faults too. Cells are those of one continuum, active or not, in natural order. Threads may
 * share a locator.
 */
public final class CellLocator {
  /** What a point beyond the grid has for its cell. */
  public static final int OUTSIDE = -1;

  /** What a point has that lies in a void between two layers. */
  public static final int GAP = -2;

  /** In m: how far round-off may put a point above or below its cell. */
  private static final double MARGIN = 1e-8;

  /**
   * A straight leg can dip through a twisted surface and back; so many probes in a column look for
   * that.
   */
  private static final int PROBES = 16;

  private final Pillars pillars;
  private final ColumnBins bins;
  private final int columns;
  private final int surfaces;

  // Column by column, the four corners of each layer's top and then of its bottom.
  private final double[] depths;

  public CellLocator(CornerPoints points) {
    Dimensions size = points.dimensions();
    pillars = new Pillars(points);
    columns = size.nx() * size.ny();
    surfaces = 2 * points.layers();
    depths = new double[4 * surfaces * columns];
    double[] boxes = new double[4 * columns];
    CellColumn shape = new CellColumn(points);
    for (int column = 0; column < columns; column++) {
      shape.load(size.i(column), size.j(column));
      for (int corner = 0; corner < 4 * surfaces; corner++) {
        depths[4 * surfaces * column + corner] = shape.depth(corner / 8, corner % 8);
      }
      bound(column, boxes);
    }
    bins = new ColumnBins(boxes);
  }

  private void bound(int column, double[] boxes) {
    DoubleSummaryStatistics range =
        Arrays.stream(depths, 4 * surfaces * column, 4 * surfaces * (column + 1))
            .summaryStatistics();
    DoubleSummaryStatistics x = new DoubleSummaryStatistics();
    DoubleSummaryStatistics y = new DoubleSummaryStatistics();
    for (int corner = 0; corner < 8; corner++) {
      double depth = corner < 4 ? range.getMin() : range.getMax();
      x.accept(pillars.x(pillars.of(column, corner & 3), depth));
      y.accept(pillars.y(pillars.of(column, corner & 3), depth));
    }
    boxes[4 * column] = range.getMax() > range.getMin() ? x.getMin() : Double.NaN;
    boxes[4 * column + 1] = y.getMin();
    boxes[4 * column + 2] = x.getMax();
    boxes[4 * column + 3] = y.getMax();
  }

  /** The least and the greatest x, y or depth that the grid may reach. */
  public double[] range(Axis axis) {
    DoubleSummaryStatistics all =
        Arrays.stream(axis == Axis.Z ? depths : bins.range(axis.ordinal())).summaryStatistics();
    return new double[] {all.getMin(), all.getMax()};
  }

  public int locate(Point point) {
    return locate(point.x(), point.y(), point.depth());
  }

  /** The cell, {@link #OUTSIDE} or {@link #GAP}. A face belongs to the cell of higher i, j or k. */
  public int locate(double x, double y, double depth) {
    double[] shares = new double[2];
    int none = OUTSIDE;
    int bin = bins.bin(x, y);
    for (int listed = bins.start(bin); listed < bins.start(bin + 1); listed++) {
      int column = bins.column(listed);
      if (pillars.holds(column, x, y, depth, shares)) {
        int passed = surfacesAbove(column, shares, depth + MARGIN);
        if (passed % 2 == 0) {
          passed = surfacesAbove(column, shares, depth - MARGIN);
        }
        if (passed % 2 == 1) {
          return column + columns * (passed / 2);
        }
        none = passed > 0 && passed < surfaces ? GAP : none;
      }
    }
    return none;
  }

  /** How many tops and bottoms lie above a point of a column: an odd number within a cell. */
  private int surfacesAbove(int column, double[] shares, double depth) {
    int least = 0;
    int most = surfaces;
    while (least < most) {
      int middle = (least + most) >>> 1;
      int at = 4 * (surfaces * column + middle);
      double near = depths[at] + shares[0] * (depths[at + 1] - depths[at]);
      double far = depths[at + 2] + shares[0] * (depths[at + 3] - depths[at + 2]);
      if (near + shares[1] * (far - near) <= depth) {
        least = middle + 1;
      } else {
        most = middle;
      }
    }
    return least;
  }

  /**
   * Rising shares of a straight leg, from 0 to 1, between any two of which it stays in one cell or
   * in none.
   */
  double[] cuts(Point from, Point to) {
    DoubleStream.Builder cuts = DoubleStream.builder().add(0).add(1);
    double[] shares = new double[2];
    for (int column : bins.near(from, to)) {
      DoubleStream.Builder sides = DoubleStream.builder().add(0).add(1);
      for (int corner : new int[] {0, 3}) {
        pillars.crossings(pillars.of(column, corner), pillars.of(column, 1), from, to, sides);
        pillars.crossings(pillars.of(column, corner), pillars.of(column, 2), from, to, sides);
      }
      DoubleToIntFunction level =
          share -> {
            Point at = from.towards(to, share);
            return pillars.holds(column, at.x(), at.y(), at.depth(), shares)
                ? surfacesAbove(column, shares, at.depth())
                : -1;
          };
      double[] ends = sides.build().sorted().toArray();
      for (int end = 1; end < ends.length; end++) {
        if (level.applyAsInt(0.5 * (ends[end - 1] + ends[end])) >= 0) {
          cuts.add(ends[end - 1]).add(ends[end]);
          double step = (ends[end] - ends[end - 1]) / PROBES;
          for (int probe = 0; probe < PROBES; probe++) {
            bisect(level, ends[end - 1] + probe * step, ends[end - 1] + (probe + 1) * step, cuts);
          }
        }
      }
    }
    return cuts.build().sorted().toArray();
  }

  /** Gives the shares between two at which the level changes. */
  private static void bisect(
      DoubleToIntFunction level, double low, double high, DoubleConsumer cuts) {
    if (level.applyAsInt(low) == level.applyAsInt(high)) {
      return;
    }
    if (high - low <= Math.ulp(1.0)) {
      cuts.accept(high);
    } else {
      bisect(level, low, 0.5 * (low + high), cuts);
      bisect(level, 0.5 * (low + high), high, cuts);
    }
  }
}
