package org.wellspring.physics.transport;

import org.wellspring.participant.Step;
import org.wellspring.physics.reservoir.Trend;

/** Estimates the error that a backward Euler step makes in the transport, in three ways. */
final class TimeError {
  /** Errors count against what has moved, plus this share of the hydrocarbon volume. */
  private static final double FLOOR = 0.01;

  /** The error of a step with no trend before it, as a share of its change: a front's smear. */
  private static final double FIRST_STEP = 0.25;

  /** Errors in the field's totals do not cancel from step to step, as those in cells do. */
  private static final double NET_WEIGHT = 10;

  /** A component's total counts as at least this share of all of them, by volume. */
  private static final double MINOR_SHARE = 1e-3;

  /** Makes a step flush about 2 % of the pore volume at the default step tolerance. */
  private static final double FLUSH_WEIGHT = 60;

  private TimeError() {}

  static double of(Step step, Trend trend, Audit audit, Turnover before, Turnover after) {
    double floor = FLOOR * Math.max(audit.mean.hydrocarbonVolume(), 0.01 * audit.pores);
    double share = trend.reach(step) > 0 ? trend.errorShare(step) : FIRST_STEP;
    double local = share * audit.miss / (audit.moved + floor);
    double net = trend.reach(step) > 0 ? NET_WEIGHT * totalsError(step, audit, before, after) : 0;

    // Backward Euler spreads arrival times by the root of the sum of squared steps. That adds up
    // even where the local error is small, so bound the flush while it still displaces anything.
    double drawn = step.size() * audit.drawn;
    double flush = drawn / Math.max(audit.pores, after.drawn());
    double displacing = Math.min(1, 100 * audit.change / (drawn + Double.MIN_NORMAL));
    return Math.max(Math.max(local, net), FLUSH_WEIGHT * flush * flush * displacing);
  }

  /** A total misses by half the step times the change in its rate; the worst, over its size. */
  private static double totalsError(Step step, Audit audit, Turnover before, Turnover after) {
    double all = 0;
    for (int c = 0; c < 3; c++) {
      all += after.exchanged()[c] * audit.volumeFactors[c];
    }
    double floor = MINOR_SHARE * all + 1e-6 * audit.pores * audit.pores;
    double worst = 0;
    for (int c = 0; c < 3; c++) {
      double miss = 0.5 * step.size() * Math.abs(after.rates()[c] - before.rates()[c]);
      worst =
          Math.max(
              worst,
              miss
                  * audit.volumeFactors[c]
                  / (after.exchanged()[c] * audit.volumeFactors[c] + floor));
    }
    return worst;
  }
}
