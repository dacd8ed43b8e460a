package org.wellspring.physics.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.physics.mesh.Point;

/** The fronts at one time, as lines of points. A closed line ends on its first point. */
public record FrontCurve(List<List<Point>> lines) {
  /** For each point: the number of its line, x, y and depth. */
  static final Port.Output PORT = new Port.Output("front-curve", "m", Port.ANY_SIZE);

  private static final int WIDTH = 4;

  /** From the fields of a report; it has no lines if they hold none. */
  public static FrontCurve in(Map<String, double[]> fields) {
    double[] values = fields.getOrDefault(PORT.name(), new double[0]);
    List<List<Point>> lines = new ArrayList<>();
    for (int at = 0; at < values.length; at += WIDTH) {
      if (values[at] == lines.size()) {
        lines.add(new ArrayList<>());
      }
      lines.get(lines.size() - 1).add(new Point(values[at + 1], values[at + 2], values[at + 3]));
    }
    return new FrontCurve(lines);
  }

  void write(Outputs out) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int line = 0; line < lines.size(); line++) {
      for (Point point : lines.get(line)) {
        values.add(line).add(point.x()).add(point.y()).add(point.depth());
      }
    }
    out.put(PORT.name(), values.build().toArray());
  }
}
