package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Perforation;

/** The straight pieces of well that a deck's connections stand for. */
final class Perforations {
  private Perforations() {}

  /**
   * The line between the centres of a cell's two faces along an axis. It has the gross length:
   * net-to-gross belongs to the rock, whose horizontal permeability it lowers.
   *
   * @param multiplier empty if the connection factor does not follow from the shape
   */
  static Perforation through(
      CornerPoints points,
      int natural,
      Axis direction,
      double diameter,
      double skin,
      OptionalDouble multiplier) {
    Dimensions grid = points.dimensions();
    CellColumn column = new CellColumn(points);
    column.load(grid.i(natural), grid.j(natural));
    int k = grid.k(natural);
    return new Perforation(
        faceCentre(column, k, direction, 0),
        faceCentre(column, k, direction, 1),
        diameter / 2,
        skin,
        multiplier);
  }

  private static Point faceCentre(CellColumn column, int k, Axis axis, int side) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int corner = 0; corner < 8; corner++) {
      if (((corner >> axis.ordinal()) & 1) == side) {
        double depth = column.depth(k, corner);
        x += column.x(corner & 3, depth);
        y += column.y(corner & 3, depth);
        z += depth;
      }
    }
    return new Point(x / 4, y / 4, z / 4);
  }

  /** Turns each of a line of connections to lead away from the one before it, toward the next. */
  static List<Connection> oriented(List<Connection> line) {
    List<Connection> turned = new ArrayList<>();
    for (int at = 0; at < line.size(); at++) {
      Connection connection = line.get(at);
      Perforation shape = shape(connection);
      Perforation before = shape(line.get(Math.max(0, at - 1)));
      Perforation after = shape(line.get(Math.min(line.size() - 1, at + 1)));
      if (advance(before, after, shape) < -1e-6 * shape.length() * shape.length()) {
        Perforation reversed =
            new Perforation(
                shape.to(), shape.from(), shape.radius(), shape.skin(), shape.multiplier());
        connection = connection.with(connection.completion().shaped(reversed));
      }
      turned.add(connection);
    }
    return turned;
  }

  private static Perforation shape(Connection connection) {
    return Objects.requireNonNull(connection.completion().perforation());
  }

  /** The scalar product of a piece with the step from one piece's middle to another's. */
  private static double advance(Perforation start, Perforation end, Perforation piece) {
    double sum = 0;
    for (ToDoubleFunction<Point> part :
        List.<ToDoubleFunction<Point>>of(Point::x, Point::y, Point::depth)) {
      double step =
          part.applyAsDouble(end.from())
              + part.applyAsDouble(end.to())
              - part.applyAsDouble(start.from())
              - part.applyAsDouble(start.to());
      sum += 0.5 * step * (part.applyAsDouble(piece.to()) - part.applyAsDouble(piece.from()));
    }
    return sum;
  }
}
