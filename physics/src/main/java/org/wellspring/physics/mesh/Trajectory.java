package org.wellspring.physics.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A path of straight legs between points, from the heel to the toe.
 *
 * @param distances the measured depth of each point, in m; it never falls
 */
public record Trajectory(List<Point> points, double[] distances) {
  /** In m. A shorter piece is what round-off leaves at a cell's corner, and joins its neighbour. */
  private static final double SLIVER = 1e-6;

  /**
   * A straight part of a path in one cell, between two measured depths.
   *
   * @param cell as {@link CellLocator} gives it: negative where there is none
   */
  public record Piece(int cell, Point from, Point to, double start, double end) {
    public double middle() {
      return 0.5 * (start + end);
    }
  }

  /** The path through points, with the measured depth of the first. */
  public static Trajectory through(List<Point> points, double start) {
    double[] distances = new double[points.size()];
    distances[0] = start;
    for (int at = 1; at < distances.length; at++) {
      distances[at] = distances[at - 1] + points.get(at - 1).distanceTo(points.get(at));
    }
    return new Trajectory(List.copyOf(points), distances);
  }

  /** The path through points, below a hole that is vertical from depth 0 to the first of them. */
  public static Trajectory hanging(List<Point> points) {
    return through(points, Math.max(0, points.get(0).depth()));
  }

  /**
   * The unit vector along the leg that leads to a measured depth; straight down if no leg has a
   * length.
   */
  public Point direction(double distance) {
    Point direction = new Point(0, 0, 1);
    for (int leg = 1;
        leg < distances.length && (leg == 1 || distances[leg - 1] < distance);
        leg++) {
      double length = points.get(leg).distanceTo(points.get(leg - 1));
      if (length > 0) {
        direction =
            new Point(0, 0, 0).plus(1 / length, points.get(leg).plus(-1, points.get(leg - 1)));
      }
    }
    return direction;
  }

  public double start() {
    return distances[0];
  }

  public double end() {
    return distances[distances.length - 1];
  }

  /** The point at a measured depth, or the nearer end. */
  public Point at(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    int next = -found - 1;
    if (found >= 0 || next == 0 || next == distances.length) {
      return points.get(found >= 0 ? found : Math.max(0, next - 1));
    }
    return points
        .get(next - 1)
        .towards(
            points.get(next),
            (distance - distances[next - 1]) / (distances[next] - distances[next - 1]));
  }

  /** The part between two measured depths. */
  public Trajectory between(double from, double to) {
    DoubleStream inner = Arrays.stream(distances).filter(at -> at > from && at < to);
    double[] kept = DoubleStream.concat(DoubleStream.of(from, to), inner).sorted().toArray();
    return new Trajectory(Arrays.stream(kept).mapToObj(this::at).toList(), kept);
  }

  /** The whole path in order, cut wherever it bends or passes into another cell. */
  public List<Piece> cut(CellLocator locator) {
    List<Piece> pieces = new ArrayList<>();
    for (int leg = 1; leg < points.size(); leg++) {
      Point from = points.get(leg - 1);
      Point to = points.get(leg);
      double length = from.distanceTo(to);
      double[] cuts = locator.cuts(from, to);
      int cell = Integer.MIN_VALUE;
      double entered = 0;
      for (int cut = 1; cut < cuts.length; cut++) {
        if ((cuts[cut] - cuts[cut - 1]) * length > SLIVER) {
          int next = locator.locate(from.towards(to, 0.5 * (cuts[cut - 1] + cuts[cut])));
          if (next != cell && cell != Integer.MIN_VALUE) {
            add(piece(cell, leg, entered, cuts[cut - 1]), pieces);
            entered = cuts[cut - 1];
          }
          cell = next;
        }
      }
      if (cell != Integer.MIN_VALUE) {
        add(piece(cell, leg, entered, 1), pieces);
      }
    }
    return pieces;
  }

  /** A piece that goes straight on in the cell of the last one lengthens that. */
  private static void add(Piece next, List<Piece> pieces) {
    Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
    if (last != null && last.cell == next.cell) {
      double share = (last.end - last.start) / (next.end - last.start);
      if (last.from.towards(next.to, share).distanceTo(last.to) < SLIVER) {
        pieces.set(
            pieces.size() - 1, new Piece(last.cell, last.from, next.to, last.start, next.end));
        return;
      }
    }
    pieces.add(next);
  }

  private Piece piece(int cell, int leg, double first, double last) {
    Point from = points.get(leg - 1);
    double span = distances[leg] - distances[leg - 1];
    return new Piece(
        cell,
        from.towards(points.get(leg), first),
        from.towards(points.get(leg), last),
        distances[leg - 1] + first * span,
        distances[leg - 1] + last * span);
  }
}
