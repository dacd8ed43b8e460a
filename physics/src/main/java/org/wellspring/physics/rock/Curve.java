package org.wellspring.physics.rock;

import java.util.Arrays;
import org.wellspring.physics.table.Table;

/** One column of a saturation table. It holds its end values beyond its rising saturations. */
public record Curve(double[] saturations, double[] values) {
  /** The curve of a phase that is absent. */
  public static Curve absent() {
    return new Curve(new double[1], new double[1]);
  }

  /** The same curve against the other phase's saturation, where the two add up to a total. */
  public Curve mirrored(double total) {
    int rows = values.length;
    Curve mirror = new Curve(new double[rows], new double[rows]);
    for (int row = 0; row < rows; row++) {
      // Rounded so that 1 - 0.88 is the same knot as 0.12.
      mirror.saturations[rows - 1 - row] = Math.rint((total - saturations[row]) * 1e14) / 1e14;
      mirror.values[rows - 1 - row] = values[row];
    }
    return mirror;
  }

  /** The curve with zero in place of each value that does not exceed a threshold. */
  public Curve zeroUpTo(double threshold) {
    return new Curve(saturations, Arrays.stream(values).map(v -> v > threshold ? v : 0).toArray());
  }

  public double firstSaturation() {
    return saturations[0];
  }

  public double lastSaturation() {
    return saturations[saturations.length - 1];
  }

  public double firstValue() {
    return values[0];
  }

  public double lastValue() {
    return values[values.length - 1];
  }

  /** The saturation at which a rising curve leaves zero. */
  double start() {
    int row = 0;
    while (row + 1 < values.length && values[row + 1] == 0) {
      row++;
    }
    return saturations[row];
  }

  /** The saturation at which a falling curve reaches zero. */
  double end() {
    int row = values.length - 1;
    while (row > 0 && values[row - 1] == 0) {
      row--;
    }
    return saturations[row];
  }

  /** The curves as the columns of one table, on the knots of them all. */
  static Table join(Curve... curves) {
    double[] knots =
        Arrays.stream(curves)
            .filter(curve -> curve.values.length > 1)
            .flatMapToDouble(curve -> Arrays.stream(curve.saturations))
            .map(saturation -> saturation + 0.0) // -0.0 and 0.0 are one knot
            .sorted()
            .distinct()
            .toArray();
    if (knots.length == 0) {
      knots = new double[1];
    }
    double[][] columns = new double[curves.length][];
    for (int column = 0; column < curves.length; column++) {
      Table alone = Table.clamped(curves[column].saturations, curves[column].values);
      columns[column] = Arrays.stream(knots).map(knot -> alone.at(0, knot)).toArray();
    }
    return Table.clamped(knots, columns);
  }
}
