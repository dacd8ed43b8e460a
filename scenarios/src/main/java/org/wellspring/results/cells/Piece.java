package org.wellspring.results.cells;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Segments;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.WellSetting;

/**
 * An open piece of a well, however many cells its inflow is spread over. One that has no
 * perforation is a point in the centre of its cell.
 *
 * @param place the one of the {@link Sites} whose pressure it senses
 * @param branch the branch that it feeds, as the user counts them
 * @param from x, y and depth of its heel's side, in m
 */
public record Piece(int place, int branch, Point from, Point to) {
  /** The piece of each of a setting's completions. */
  public static List<Piece> of(WellSetting setting, Sites sites, Corners corners) {
    List<Piece> pieces = new ArrayList<>();
    Segments segments = setting.segments();
    boolean[] aside = sideValves(segments);
    for (Completion completion : setting.completions()) {
      int place = sites.placeOf(completion.sensed());
      int branch = 1;
      if (segments.exist()) {
        Segment segment = segments.all().get(completion.segment());
        branch =
            (aside[completion.segment()] ? segments.all().get(segment.outlet()) : segment).branch();
      }
      Perforation shape = completion.perforation();
      if (shape == null) {
        double[] xyz = corners.centre(place);
        Point centre = new Point(xyz[0], xyz[1], xyz[2]);
        pieces.add(new Piece(place, branch, centre, centre));
      } else {
        pieces.add(new Piece(place, branch, shape.from(), shape.to()));
      }
    }
    return pieces;
  }

  /**
   * Which segments are a valve on a branch of its own: an inflow-control device in a pipe's wall.
   */
  public static boolean[] sideValves(Segments segments) {
    Map<Integer, Integer> sizes = new HashMap<>();
    segments.all().forEach(segment -> sizes.merge(segment.branch(), 1, Integer::sum));
    boolean[] aside = new boolean[segments.all().size()];
    for (int index = 1; index < aside.length; index++) {
      Segment segment = segments.all().get(index);
      aside[index] = segment.valve() != null && sizes.getOrDefault(segment.branch(), 0) == 1;
    }
    return aside;
  }

  public double length() {
    return gap(from, to);
  }

  /** The straight distance between its middle and another's. */
  public double gapTo(Piece other) {
    return gap(middle(), other.middle());
  }

  private Point middle() {
    return new Point(
        (from.x() + to.x()) / 2, (from.y() + to.y()) / 2, (from.depth() + to.depth()) / 2);
  }

  static double gap(Point one, Point other) {
    return Math.hypot(
        Math.hypot(one.x() - other.x(), one.y() - other.y()), one.depth() - other.depth());
  }
}
