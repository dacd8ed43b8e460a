package org.wellspring.results.profile;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.results.cells.Corners;
import org.wellspring.results.cells.Piece;
import org.wellspring.results.cells.Sites;

/** How far along a well each completion of a setting lies, and the length that it drains, in m. */
final class Course {
  final WellSetting setting;
  final List<Piece> pieces;
  final boolean[] sideValves;
  final double[] distance;
  final double[] length;

  Course(WellSetting setting, Sites sites, Corners corners) {
    this.setting = setting;
    pieces = Piece.of(setting, sites, corners);
    sideValves = Piece.sideValves(setting.segments());
    distance = setting.completions().stream().mapToDouble(Completion::distance).toArray();
    if (Arrays.stream(distance).anyMatch(Double::isNaN)) {
      // The well is taken to be vertical down to its first piece, and straight between the others.
      distance[0] = pieces.get(0).from().depth() + pieces.get(0).length() / 2;
      for (int at = 1; at < distance.length; at++) {
        distance[at] = distance[at - 1] + pieces.get(at).gapTo(pieces.get(at - 1));
      }
    }
    length = new double[distance.length];
    Arrays.setAll(
        length, at -> pieces.get(at).length() > 0 ? pieces.get(at).length() : width(at, corners));
  }

  /** Without a perforation: the cell's size along the grid's axis that the well follows best. */
  private double width(int at, Corners corners) {
    Piece before = pieces.get(Math.max(0, at - 1));
    Piece after = pieces.get(Math.min(pieces.size() - 1, at + 1));
    double[] heading = {
      after.to().x() - before.to().x(),
      after.to().y() - before.to().y(),
      after.to().depth() - before.to().depth()
    };
    double width = 0;
    double best = -1;
    for (int axis = 2; axis >= 0; axis--) {
      double[] edge = new double[3];
      for (int corner = 0; corner < 8; corner++) {
        double[] point = corners.point(pieces.get(at).place(), corner);
        for (int c = 0; c < 3; c++) {
          edge[c] += ((corner >> axis & 1) == 1 ? 0.25 : -0.25) * point[c];
        }
      }
      double size = Math.sqrt(dot(edge, edge));
      double along = Math.abs(dot(edge, heading)) / size;
      if (along > best) {
        best = along;
        width = size;
      }
    }
    return width;
  }

  private static double dot(double[] a, double[] b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  }
}
