package org.wellspring.physics.well;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.lift.Lift;
import org.wellspring.physics.lift.Tubing;

/** Where a well's inflow meets its lift table, with the cells and the heads as they stand. */
final class TubingLimit {
  /** The search for the crossing shrinks the drawdown by this factor, this many times. */
  private static final double SHRINK = 0.9;

  private static final int TRIALS = 100;
  private static final double NUDGE = 1e-4;

  private final Sandface face;
  private final Lift lift;
  private final double limit;

  /**
   * The table as a straight line through a state of the well.
   *
   * @param pressure the bottom-hole pressure that the table asks for at the rates of that state
   * @param slope its rise with the net reservoir volume rate out of the well; never negative
   */
  record Tangent(double pressure, double slope) {}

  private TubingLimit(Sandface face, Lift lift, double limit) {
    this.face = face;
    this.lift = lift;
    this.limit = limit;
  }

  static @Nullable TubingLimit of(Sandface face) {
    Tubing tubing = face.setting.control().tubing();
    return tubing == null || tubing.limit().isEmpty()
        ? null
        : new TubingLimit(face, tubing.lift(), tubing.limit().getAsDouble());
  }

  /** The tubing-head pressure of a well that flows; 0 without a table. */
  static double head(Sandface face, double[] rates, double bottomHolePressure) {
    Tubing tubing = face.setting.control().tubing();
    return tubing == null
        ? 0
        : tubing
            .lift()
            .tubingHeadPressure(rates, bottomHolePressure - belowDatum(face, tubing.lift()));
  }

  private static double belowDatum(Sandface face, Lift lift) {
    return face.topGradient * (face.setting.referenceDepth() - lift.datum());
  }

  private double required(double[] rates) {
    return lift.bottomHolePressure(rates, limit) + belowDatum(face, lift);
  }

  /** Positive where the tubing-head pressure is within its limit. */
  private double margin(double pressure) {
    return (face.injects() ? -1 : 1) * (pressure - required(face.surfaceRates(pressure)));
  }

  /**
   * The bottom-hole pressure of the fastest flow within the limit, which is the stable crossing;
   * NaN if a producer has none.
   *
   * @param fastest the bottom-hole pressure that its other limit allows
   * @param resting that at which it would not flow
   */
  double pressure(double fastest, double resting) {
    if (margin(fastest) >= 0) {
      return fastest;
    }
    double beyond = fastest;
    for (int trial = 1; trial <= TRIALS; trial++) {
      double within = trial == TRIALS ? resting : resting + SHRINK * (beyond - resting);
      if (margin(within) >= 0) {
        return new BrentSolver(1e-13, 1e-6, 0)
            .solve(500, this::margin, Math.min(within, beyond), Math.max(within, beyond));
      }
      beyond = within;
    }
    return face.injects() ? required(new double[3]) : Double.NaN;
  }

  Tangent tangent(double pressure) {
    double[] rates = face.surfaceRates(pressure);
    double required = required(rates);
    double volume = face.efficiency() * face.volume(rates);
    for (int c = 0; c < 3; c++) {
      rates[c] *= 1 + NUDGE;
    }
    double rise = (face.injects() ? -1 : 1) * (required(rates) - required);
    return new Tangent(required, volume > 0 && rise > 0 ? rise / (NUDGE * volume) : 0);
  }
}
