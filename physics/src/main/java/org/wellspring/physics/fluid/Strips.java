package org.wellspring.physics.fluid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wellspring.physics.table.Table;

/**
 * The strips between neighbouring branches of a live fluid, over which 1/B and 1/(B mu) are
 * bilinear: in the share of the way across, and in the distance from saturation. One look-up in
 * {@link #across} and one in a strip give both, with their derivatives.
 *
 * @param across a table on the branches' keys
 */
record Strips(Table across, Table[] strips) {
  /** A column of {@link #across}: the number of the branch, which counts on between branches. */
  static final int POSITION = 0;

  /** A column of {@link #across}: the argument of the saturated row. */
  static final int SATURATED = 1;

  // The columns of a strip: the values on its first branch, and their rise to the second.
  static final int SHRINKAGE = 0;
  static final int CONDUCTANCE = 1;
  static final int SHRINKAGE_RISE = 2;
  static final int CONDUCTANCE_RISE = 3;

  // Knots that differ by round-off alone would give a segment a meaningless slope.
  private static final double SAME_KNOT = 1e-9;

  /** Takes each branch's curve against the distance from saturation, from zero to a limit. */
  static Strips of(List<PvtBranch> branches, Function<PvtBranch, Table> curve, double limit) {
    Table across =
        Table.extrapolated(
            branches.stream().mapToDouble(PvtBranch::key).toArray(),
            IntStream.range(0, branches.size()).asDoubleStream().toArray(),
            branches.stream().mapToDouble(branch -> branch.arguments()[0]).toArray());
    List<Table> curves = branches.stream().map(curve).toList();
    Table[] strips = new Table[curves.size() - 1];
    Arrays.setAll(strips, at -> join(curves.get(at), curves.get(at + 1), limit));
    return new Strips(across, strips);
  }

  private static Table join(Table first, Table second, double limit) {
    double[] all =
        DoubleStream.concat(Arrays.stream(first.knots()), Arrays.stream(second.knots()))
            .map(knot -> Math.min(knot, limit))
            .sorted()
            .toArray();
    double[] knots =
        IntStream.range(0, all.length)
            .filter(at -> at == 0 || all[at] - all[at - 1] > SAME_KNOT * all[at])
            .mapToDouble(at -> all[at])
            .toArray();
    double[][] columns = new double[4][knots.length];
    for (int row = 0; row < knots.length; row++) {
      for (int column = SHRINKAGE; column <= CONDUCTANCE; column++) {
        columns[column][row] = first.at(column, knots[row]);
        columns[SHRINKAGE_RISE + column][row] =
            second.at(column, knots[row]) - columns[column][row];
      }
    }
    return Table.extrapolated(knots, columns);
  }

  /** The strip that holds a position; the outermost ones go on for ever. */
  int indexAt(double position) {
    return Math.max(0, Math.min(strips.length - 1, (int) position));
  }

  /** The slope of SHRINKAGE or CONDUCTANCE along a strip, at a share of the way across it. */
  static double slope(Table strip, int segment, int column, double share) {
    return strip.slope(segment, column) + share * strip.slope(segment, SHRINKAGE_RISE + column);
  }

  Table get(int index) {
    return strips[index];
  }
}
