package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.reservoir.Trend;

/**
 * What a well carries from step to step.
 *
 * @param rates the trend of its net surface rates
 * @param peak the largest rate of each component so far
 * @param blocked whether it stands still because it cannot flow at its pressure limit
 */
record WellHistory(WellReport report, Trend rates, double[] peak, boolean blocked) {
  static final WellHistory START =
      new WellHistory(
          WellReport.of(new double[WellReport.SIZE]),
          Trend.startingAt(new double[3]),
          new double[3],
          false);

  /** The history one step on, if the well is shut. */
  WellHistory afterShut(Step step) {
    double[] none = new double[4];
    WellReport shut =
        new WellReport(
            WellReport.Mode.SHUT,
            0,
            none,
            none,
            report.produced(),
            report.injected(),
            0,
            report.stored());
    return new WellHistory(shut, rates.afterJump(step, new double[3]), peak, false);
  }

  /**
   * The history one step on. Totals add what left and entered the cells. Rates are those while the
   * well works, and are reported on their limit if they meet it within the coupling tolerance.
   */
  WellHistory after(
      Step step,
      WellReport.Mode mode,
      double pressure,
      Yield flows,
      Sandface face,
      boolean nowBlocked) {
    double efficiency = face.efficiency();
    double[] production = new double[4];
    double[] injection = new double[4];
    double[] produced = new double[4];
    double[] injected = new double[4];
    for (int c = 0; c < 4; c++) {
      production[c] = flows.onTarget * flows.production[c] / efficiency;
      injection[c] = flows.injection[c] / efficiency;
      produced[c] = report.produced()[c] + step.size() * flows.production[c];
      injected[c] = report.injected()[c] + step.size() * flows.injection[c];
    }
    double[] net = new double[3];
    double[] largest = new double[3];
    double[] stored = new double[3];
    for (int c = 0; c < 3; c++) {
      stored[c] = report.stored()[c] + step.size() * flows.storing[c];
      net[c] = production[c] - injection[c];
      largest[c] = Math.max(peak[c], Math.abs(net[c]));
    }
    double head =
        mode == WellReport.Mode.STOPPED
            ? 0
            : TubingLimit.head(
                face, mode, Arrays.copyOf(face.injects() ? injection : production, 3), pressure);
    return new WellHistory(
        new WellReport(mode, pressure, production, injection, produced, injected, head, stored),
        rates.afterJump(step, net),
        largest,
        nowBlocked);
  }

  /** The local error of the rates, by volume, over the largest rate so far plus {@code floor}. */
  double errorEstimate(Step step, WellHistory next, double[] volumeFactor, double floor) {
    double reach = rates.reach(step);
    double miss = 0;
    double size = floor + Double.MIN_NORMAL;
    for (int c = 0; c < 3; c++) {
      miss += volumeFactor[c] * Math.abs(next.rates.latest()[c] - rates.predict(c, reach));
      size += volumeFactor[c] * next.peak[c];
    }
    return rates.errorShare(step) * miss / size;
  }

  Map<String, double[]> toArrays() {
    Map<String, double[]> arrays = rates.toArrays();
    arrays.put("report", report.toField());
    arrays.put("peak", peak);
    arrays.put("blocked", new double[] {blocked ? 1 : 0});
    return arrays;
  }

  static WellHistory of(Snapshot snapshot) {
    return new WellHistory(
        WellReport.of(snapshot.get("report")),
        Trend.of(snapshot),
        snapshot.get("peak"),
        snapshot.get("blocked")[0] != 0);
  }
}
