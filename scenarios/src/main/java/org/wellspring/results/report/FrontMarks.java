package org.wellspring.results.report;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.tracking.FrontCurve;
import org.wellspring.results.Memo;
import org.wellspring.results.cells.Frame;

/** The tracked fronts that the maps draw, one set of lines for each of their times. */
final class FrontMarks {
  /** A point takes three floats, and a line one integer. */
  private static final int POINT_BYTES = 4 * Float.BYTES;

  /** The points count from an origin, since map coordinates are large beside a cell. */
  private record Still(double[] origin, byte[] counts, byte[] points, boolean thinned) {}

  private final double unit;
  private final int room;
  private final List<Still> stills = new ArrayList<>();

  FrontMarks(double lengthUnit, int frames) {
    unit = lengthUnit;
    room = (int) (Budget.FRONT_BYTES / POINT_BYTES / frames);
  }

  void add(Frame frame) {
    List<List<Point>> all = FrontCurve.in(frame.fields()).lines();
    int total = all.stream().mapToInt(List::size).sum();
    List<List<Point>> lines = total <= room ? all : thin(all, total);
    Point origin = lines.isEmpty() ? new Point(0, 0, 0) : lines.get(0).get(0);
    ByteBuffer counts = PageData.buffer(Integer.BYTES * lines.size());
    ByteBuffer points =
        PageData.buffer(3 * Float.BYTES * lines.stream().mapToInt(List::size).sum());
    for (List<Point> line : lines) {
      counts.putInt(line.size());
      for (Point point : line) {
        for (double offset : inUnit(point.plus(-1, origin))) {
          points.putFloat((float) offset);
        }
      }
    }
    stills.add(
        new Still(inUnit(origin), PageData.base64(counts), PageData.base64(points), total > room));
  }

  private double[] inUnit(Point point) {
    return new double[] {point.x() / unit, point.y() / unit, point.depth() / unit};
  }

  /** Each line gets its share of the room; one whose share is less than three points goes. */
  private List<List<Point>> thin(List<List<Point>> lines, int total) {
    List<List<Point>> kept = new ArrayList<>();
    for (List<Point> line : lines) {
      int share = (int) ((long) room * line.size() / total);
      if (share >= 3) {
        Thinned<Point> some = new Thinned<>(share);
        line.forEach(some::add);
        kept.add(some.items());
      }
    }
    return kept;
  }

  void keep(Memo memo) {
    memo.refill("fronts", stills, Still.class);
  }

  void write(PageData out) throws IOException {
    out.json.writeArrayFieldStart("fronts");
    for (Still still : stills) {
      out.json.writeStartObject();
      out.json.writeArrayFieldStart("origin");
      for (double coordinate : still.origin()) {
        out.number(coordinate);
      }
      out.json.writeEndArray();
      out.binary("counts", still.counts());
      out.binary("points", still.points());
      out.json.writeBooleanField("thinned", still.thinned());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
  }
}
