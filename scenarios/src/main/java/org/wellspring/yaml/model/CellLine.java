package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.yaml.schema.Value;

/**
 * The path of a well that is given by its cells: from the heel through their centres to the toe.
 */
record CellLine(Trajectory path) {
  /** From the connections that a well has at different times, each in order from the heel. */
  static CellLine of(List<List<Completion>> versions) {
    List<Point> line = new ArrayList<>();
    Map<Point, Perforation> shapes = new HashMap<>();
    for (List<Completion> version : versions) {
      List<Point> middles = version.stream().map(CellLine::middle).toList();
      for (int at = 0; at < middles.size(); at++) {
        if (shapes.putIfAbsent(middles.get(at), shape(version.get(at))) == null) {
          line.add(place(line, middles, at), middles.get(at));
        }
      }
    }
    line.add(Objects.requireNonNull(shapes.get(line.get(line.size() - 1))).to());
    line.add(0, Objects.requireNonNull(shapes.get(line.get(0))).from());
    return new CellLine(Trajectory.hanging(line));
  }

  /** Where a new cell goes: beside a neighbour that is known, or else by its depth. */
  private static int place(List<Point> line, List<Point> middles, int at) {
    if (at > 0) {
      return line.indexOf(middles.get(at - 1)) + 1;
    }
    return middles.stream()
        .mapToInt(line::indexOf)
        .filter(index -> index >= 0)
        .findFirst()
        .orElse(
            (int)
                line.stream().takeWhile(point -> point.depth() <= middles.get(0).depth()).count());
  }

  static Perforation shape(Completion completion) {
    return Objects.requireNonNull(completion.perforation());
  }

  private static Point middle(Completion completion) {
    return new Point(0, 0, 0).plus(0.5, shape(completion).from()).plus(0.5, shape(completion).to());
  }

  Holes holes(Value well) {
    return new Holes(List.of(new Hole(Hole.STEM, -1, path, well)));
  }

  /** Connections with their measured depths on this path. */
  List<Completion> measured(List<Completion> open) {
    return open.stream()
        .map(
            each ->
                each.placed(0, path.distances()[path.points().indexOf(middle(each))], each.depth()))
        .toList();
  }
}
