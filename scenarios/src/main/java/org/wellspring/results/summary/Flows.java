package org.wellspring.results.summary;

import java.util.Arrays;
import org.wellspring.physics.well.WellReport;

/** What a set of wells produces and injects. Arrays are indexed as in {@link WellReport}. */
final class Flows {
  private static final int STREAMS = WellReport.RESERVOIR + 1;

  final double[] productionRates = new double[STREAMS];
  final double[] injectionRates = new double[STREAMS];
  final double[] produced = new double[STREAMS];
  final double[] injected = new double[STREAMS];
  int producers;
  int injectors;

  /** Forgets the rates and keeps the totals. */
  void startPeriod() {
    Arrays.fill(productionRates, 0);
    Arrays.fill(injectionRates, 0);
    producers = 0;
    injectors = 0;
  }

  /** Adds a well for one period, so that its past stays behind if it moves to another group. */
  void add(WellReport before, WellReport now) {
    boolean produces = false;
    boolean injects = false;
    for (int stream = 0; stream < STREAMS; stream++) {
      productionRates[stream] += now.productionRates()[stream];
      injectionRates[stream] += now.injectionRates()[stream];
      produced[stream] += now.produced()[stream] - before.produced()[stream];
      injected[stream] += now.injected()[stream] - before.injected()[stream];
      produces |= now.productionRates()[stream] > 0;
      injects |= now.injectionRates()[stream] > 0;
    }
    producers += produces ? 1 : 0;
    injectors += injects ? 1 : 0;
  }

  /** The report of a well that has never flowed. */
  static WellReport idle() {
    double[] none = new double[STREAMS];
    return new WellReport(WellReport.Mode.SHUT, 0, none, none, none, none);
  }
}
