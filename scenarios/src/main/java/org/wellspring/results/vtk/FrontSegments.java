package org.wellspring.results.vtk;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.tracking.FrontCurve;

/** Tracked fronts as lines through the middle of their cells. */
final class FrontSegments {
  private FrontSegments() {}

  static void write(OutputStream file, FrontCurve curve, double lengthUnit) throws IOException {
    DoubleStream.Builder coordinates = DoubleStream.builder();
    IntStream.Builder ends = IntStream.builder();
    IntStream.Builder numbers = IntStream.builder();
    int points = 0;
    for (int number = 1; number <= curve.lines().size(); number++) {
      List<Point> line = curve.lines().get(number - 1);
      for (int at = 0; at < line.size(); at++, points++) {
        Point point = line.get(at);
        Hexahedra.addPoint(
            coordinates, new double[] {point.x(), point.y(), point.depth()}, lengthUnit);
        if (at > 0) {
          ends.add(points - 1).add(points);
          numbers.add(number);
        }
      }
    }
    new Mesh(Mesh.Shape.LINE, coordinates.build().toArray(), ends.build().toArray())
        .write(file, List.of(DataArray.ofIntegers("FRONT", numbers.build().toArray())), List.of());
  }
}
