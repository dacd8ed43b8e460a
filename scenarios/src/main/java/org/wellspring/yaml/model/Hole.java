package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wellspring.deck.keyword.Range;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.physics.mesh.Trajectory.Piece;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/**
 * The main stem of a well, or one of its branches.
 *
 * @param parent its index among the well's holes; -1 for the stem
 */
record Hole(String name, int parent, Trajectory path, Value block) {
  static final String STEM = "main";
  static final Amount DISTANCE = Types.quantity("m").atLeast(0);
  static final Type INTERVAL = Types.row(DISTANCE, DISTANCE);

  /** In m: a measured depth that is rounded may pass the end of its path by so much. */
  private static final double ROUNDING = 0.01;

  static String show(double distance) {
    return Range.show(Math.rint(100 * distance) / 100) + " m";
  }

  /** The path from a measured depth of a parent through some points. */
  static Trajectory leaving(Trajectory parent, double start, List<Point> points, Value where) {
    if (start > parent.start() && points.get(0).distanceTo(parent.at(parent.start())) < ROUNDING) {
      throw new Refusal(
          where,
          "the branch goes back to the start of its parent",
          "Keep only the points beyond the junction");
    }
    return Trajectory.through(
        Stream.concat(Stream.of(parent.at(start)), points.stream()).toList(), start);
  }

  /** A measured depth that lies on this hole. */
  double distance(Value given) {
    if (given.number() < path.start() - ROUNDING || given.number() > path.end() + ROUNDING) {
      throw new Refusal(
          given,
          "the measured depth "
              + show(given.number())
              + " is not on "
              + (parent < 0 ? "the main stem" : "branch " + name),
          "Keep from " + show(path.start()) + " to " + show(path.end()));
    }
    return Math.max(path.start(), Math.min(path.end(), given.number()));
  }

  /** Two measured depths on this hole, in rising order. */
  double[] interval(Value given) {
    double[] ends = given.list().stream().mapToDouble(this::distance).toArray();
    if (ends[0] >= ends[1]) {
      throw new Refusal(
          given,
          "the interval does not end after it starts",
          "Give the lesser measured depth first");
    }
    return ends;
  }

  /**
   * The open pieces in cells, from the heel to the toe. None passes one of the measured depths
   * {@code breaks}.
   */
  List<Piece> perforated(CellLocator locator, double[] breaks) {
    if (!block.has("perforations")) {
      return cut(
          new double[] {path.start(), path.end()},
          block.find("survey").orElseGet(() -> block.get("trajectory")),
          locator,
          breaks);
    }
    List<Piece> pieces = new ArrayList<>();
    double reached = 0;
    for (Value given : block.get("perforations").list()) {
      double[] ends = interval(given);
      if (ends[0] < reached) {
        throw new Refusal(
            given,
            "the interval starts before the last one ends",
            "List them from the heel to the toe, without overlaps");
      }
      reached = ends[1];
      pieces.addAll(cut(ends, given, locator, breaks));
    }
    return pieces;
  }

  private List<Piece> cut(double[] ends, Value where, CellLocator locator, double[] breaks) {
    double[] stops =
        DoubleStream.concat(
                Arrays.stream(ends),
                Arrays.stream(breaks).filter(at -> at > ends[0] && at < ends[1]))
            .sorted()
            .distinct()
            .toArray();
    List<Piece> pieces = new ArrayList<>();
    for (int stop = 1; stop < stops.length; stop++) {
      for (Piece piece : path.between(stops[stop - 1], stops[stop]).cut(locator)) {
        if (piece.cell() >= 0) {
          pieces.add(piece);
        } else if (piece.cell() == CellLocator.OUTSIDE && piece.end() - piece.start() > ROUNDING) {
          throw outside(piece, where, locator);
        }
      }
    }
    return pieces;
  }

  private Refusal outside(Piece piece, Value where, CellLocator locator) {
    List<Piece> inside = path.cut(locator).stream().filter(any -> any.cell() >= 0).toList();
    Point point = piece.from();
    String extent =
        "The grid has "
            + span("x", locator.range(Axis.X))
            + ", "
            + span("y", locator.range(Axis.Y))
            + " and "
            + span("the depth", locator.range(Axis.Z));
    return new Refusal(
        where,
        "the well is open outside the grid, from the measured depth "
            + show(piece.start())
            + " at ["
            + show(point.x())
            + ", "
            + show(point.y())
            + ", "
            + show(point.depth())
            + "]",
        inside.isEmpty()
            ? "Check the path's coordinates and units. " + extent
            : "Move it, or give 'perforations' within the grid, which the path first enters at "
                + show(inside.get(0).start())
                + " and last leaves at "
                + show(inside.get(inside.size() - 1).end())
                + ". "
                + extent);
  }

  private static String span(String name, double[] range) {
    return name + " from " + show(range[0]).replace(" m", "") + " to " + show(range[1]);
  }
}
