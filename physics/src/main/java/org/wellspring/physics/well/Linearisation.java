package org.wellspring.physics.well;

import java.util.Arrays;
import org.wellspring.physics.reservoir.SourceFlow;
import org.wellspring.physics.reservoir.SourceResponse;

/**
 * A well's inflow as straight lines about an operating point, each connection's direction fixed.
 */
final class Linearisation {
  final OperatingPoint point;

  /**
   * The bottom-hole pressure, and each connection's drawdown (zero if closed), as last recovered.
   */
  double pressure;

  final double[] drawdown;

  private final Sandface face;
  private final boolean[] draws;
  private final boolean[] open;
  private final double[] weight;
  private final double[] basePressure;

  Linearisation(Sandface face, OperatingPoint point) {
    this.face = face;
    this.point = point;
    pressure = point.pressure();
    basePressure = face.cellPressure.clone();
    drawdown = new double[face.count];
    draws = new boolean[face.count];
    open = new boolean[face.count];
    weight = new double[face.count];
    Limit limit = point.limit();
    boolean hopeful = point.reversed() && limit == null;
    boolean closed = point.mode() == WellReport.Mode.STOPPED && !face.setting.crossFlow();
    double sum = 0;
    for (int j = 0; j < face.count; j++) {
      double difference = face.potential(j) - pressure;
      draws[j] = (hopeful || difference == 0) ? !face.injects() : difference > 0;
      open[j] = !closed && face.allows(draws[j]);
      drawdown[j] = open[j] ? difference : 0;
      weight[j] = open[j] && limit != null ? face.coefficient(j, limit.weights(), draws[j]) : 0;
      sum += weight[j];
    }
    for (int j = 0; j < face.count; j++) {
      weight[j] = sum > 0 ? weight[j] / sum : 0;
    }
  }

  void write(SourceResponse response) {
    for (int j = 0; j < face.count; j++) {
      for (int c = 0; open[j] && c < response.components(); c++) {
        double conductance = face.coefficient(j, c, draws[j]);
        response.set(face.entry[j], c, conductance * drawdown[j], conductance);
      }
      response.setWeight(face.entry[j], weight[j]);
    }
  }

  /** Follows the lines to the cell pressures now loaded, just as the pressure equation did. */
  void recover() {
    pressure = point.pressure();
    for (int j = 0; j < face.count; j++) {
      pressure += weight[j] * (face.cellPressure[j] - basePressure[j]);
    }
    for (int j = 0; j < face.count; j++) {
      drawdown[j] = open[j] ? face.potential(j) - pressure : 0;
    }
  }

  /** The net reservoir volume rate into the well. */
  double netInflow() {
    double sum = 0;
    for (int j = 0; j < face.count; j++) {
      sum += face.coefficient(j, face.volumeFactor, drawdown[j] > 0) * drawdown[j];
    }
    return sum;
  }

  /** Writes the recovered flows; returns the share of the wellbore's mixture that is produced. */
  double write(SourceFlow flow) {
    double[] given = new double[face.count];
    double drawnSum = 0;
    double givenSum = 0;
    for (int j = 0; j < face.count; j++) {
      drawdown[j] = face.allows(drawdown[j] > 0) ? drawdown[j] : 0;
      double volume = face.coefficient(j, face.volumeFactor, drawdown[j] > 0) * drawdown[j];
      given[j] = Math.max(-volume, 0);
      givenSum += given[j];
      drawnSum += Math.max(volume, 0);
    }
    boolean stopped = point.mode() == WellReport.Mode.STOPPED;
    boolean produces = !face.injects() && !stopped && drawnSum > givenSum;
    if (!produces && givenSum == 0) {
      Arrays.fill(drawdown, 0);
      return 0;
    }
    if (face.setting.control() instanceof WellControl.Injector injector && !stopped) {
      Limit limit = point.limit();
      double volume = limit == null ? Math.max(givenSum - drawnSum, 0) : -limit.rate();
      flow.setSupply(
          injector.phase().ordinal(), volume / face.volumeFactor[injector.phase().ordinal()]);
    }
    for (int j = 0; j < face.count; j++) {
      flow.set(
          face.entry[j],
          face.conductance[j] * Math.max(drawdown[j], 0),
          given[j] / (produces ? drawnSum : givenSum));
    }
    return produces ? 1 - givenSum / drawnSum : 0;
  }
}
