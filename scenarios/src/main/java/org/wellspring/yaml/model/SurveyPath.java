package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Survey;
import org.wellspring.physics.mesh.Survey.Station;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.yaml.model.SurveyFile.Column;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code survey}: the path of a hole from a file. */
final class SurveyPath {
  private static final Point ORIGIN = new Point(0, 0, 0);
  private static final double SHARPEST_TURN = Math.toRadians(179);

  /** In m: what rounded coordinates may add to the distance between two rows. */
  private static final double ROUNDING = 1;

  private final Value block;
  private final SurveyFile file;

  SurveyPath(Value block) {
    this.block = block;
    file = new SurveyFile(block);
  }

  static Key key() {
    return Key.optional(
        "survey",
        Types.block(
            Key.required(
                "file", Types.file(), "a CSV file: md, inclination and azimuth, or x, y and depth"),
            Key.optional(
                "columns",
                SurveyFile.columnsType(),
                "what each column holds; else as its header says"),
            Key.optional("unit", Types.unit("m"), "of its lengths; else as its header says"),
            Key.optional(
                "wellhead", Places.POINT, "the point [x, y, depth] that the file counts from"),
            Key.optional("y-azimuth", Types.quantity("deg"), "the azimuth of the grid's y axis")
                .orElse("0 deg")),
        "the path, from a file");
  }

  /** The path from the wellhead, where the hole is vertical unless the file says otherwise. */
  Trajectory stem() {
    if (!file.has(Column.AZIMUTH)) {
      List<Point> points = points();
      return file.has(Column.MD) ? measured(points) : Trajectory.hanging(points);
    }
    if (!block.has("wellhead")) {
      throw new Refusal(
          block,
          "angles do not say where the well is",
          "Add 'wellhead: [x, y, depth]', the point of measured depth 0");
    }
    return Survey.path(wellhead(), stations(Station.of(0, 0, 0)));
  }

  /** The path from a measured depth of a parent on. Rows above that only lead up to it. */
  Trajectory branch(Trajectory parent, double start) {
    if (!file.has(Column.AZIMUTH) && !file.has(Column.MD)) {
      return Hole.leaving(parent, start, points(), block);
    }
    Point junction = parent.at(start);
    Trajectory whole;
    if (file.has(Column.AZIMUTH)) {
      Refusal.ifGiven(block, "a branch starts on its parent", "Remove this", "wellhead");
      List<Station> stations = stations(new Station(start, parent.direction(start)));
      whole = Survey.path(junction.plus(-1, Survey.path(ORIGIN, stations).at(start)), stations);
    } else {
      whole = measured(points());
    }
    if (whole.end() <= start) {
      throw new Refusal(
          block,
          "the survey ends before the branch starts",
          "Count its measured depths from the wellhead");
    }
    Trajectory rest = whole.between(start, whole.end());
    List<Point> points = new ArrayList<>(rest.points());
    points.set(0, junction);
    if (junction.distanceTo(points.get(1)) > rest.distances()[1] - start + ROUNDING) {
      throw new Refusal(
          block,
          "the survey does not pass its parent at " + Hole.show(start),
          "Check 'from', and the file's coordinates");
    }
    return new Trajectory(points, rest.distances());
  }

  private Point wellhead() {
    return block.find("wellhead").map(Places::point).orElse(ORIGIN);
  }

  private List<Point> points() {
    Refusal.ifGiven(
        block,
        "the file has no azimuths",
        "Remove this, and give x and y along the grid's axes",
        "y-azimuth");
    double[] x = file.values(Column.X);
    double[] y = file.values(Column.Y);
    double[] depth = file.values(Column.DEPTH);
    return IntStream.range(0, x.length)
        .mapToObj(row -> wellhead().plus(1, new Point(x[row], y[row], depth[row])))
        .toList();
  }

  private Trajectory measured(List<Point> points) {
    double[] distances = distances();
    for (int row = 1; row < distances.length; row++) {
      if (points.get(row).distanceTo(points.get(row - 1))
          > distances[row] - distances[row - 1] + ROUNDING) {
        throw file.rows()
            .get(row)
            .refusal(
                "the point is further from the last than their measured depths allow",
                "Check the columns and their units");
      }
    }
    return new Trajectory(points, distances);
  }

  private double[] distances() {
    double[] distances = file.values(Column.MD);
    for (int row = 0; row < distances.length; row++) {
      if (row == 0 ? distances[0] < 0 : distances[row] <= distances[row - 1]) {
        throw file.rows()
            .get(row)
            .refusal(
                "the measured depth does not increase",
                "Keep one well in the file, sort its rows, and give each depth once");
      }
    }
    return distances;
  }

  /** The file's stations, after a known one if they start below that. */
  private List<Station> stations(Station tie) {
    double[] distances = distances();
    double[] inclinations = file.values(Column.INCLINATION);
    double[] azimuths = file.values(Column.AZIMUTH);
    List<Station> stations =
        new ArrayList<>(distances[0] > tie.distance() ? List.of(tie) : List.of());
    for (int row = 0; row < distances.length; row++) {
      if (inclinations[row] < 0
          || inclinations[row] > Math.PI
          || Math.abs(azimuths[row]) > 2 * Math.PI) {
        throw file.rows()
            .get(row)
            .refusal(
                "an angle is out of range",
                "Give the inclination from 0 (down) to 180 degrees, and the azimuth within 360");
      }
      Station next =
          Station.of(
              distances[row], inclinations[row], azimuths[row] - block.get("y-azimuth").number());
      if (!stations.isEmpty() && stations.get(stations.size() - 1).dogleg(next) > SHARPEST_TURN) {
        throw file.rows()
            .get(row)
            .refusal(
                "the hole turns straight back",
                "Check the angles, or add a station before this one");
      }
      stations.add(next);
    }
    return stations;
  }
}
