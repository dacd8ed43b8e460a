package org.wellspring.physics.well;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Step;
import org.wellspring.physics.lift.Lift;
import org.wellspring.physics.lift.Tubing;

/** Where a well's inflow meets its lift table, with the cells and the heads as they stand. */
final class TubingLimit {
  /** The search for the crossing shrinks the drawdown by this factor, this many times. */
  private static final double SHRINK = 0.9;

  private static final int TRIALS = 100;
  private static final double NUDGE = 1e-4;

  /** A table that fell as fast as the inflow curve would make the well's response infinite. */
  private static final double STEEPEST_FALL = 0.9;

  /** A well's death should be found within this share of the time since the start. */
  private static final double LATENESS = 4e-3;

  /** An error estimate that keeps a step at the default tolerance. */
  private static final double KEEP = 0.025;

  private final Sandface face;
  private final Lift lift;
  private final double limit;

  /**
   * The table as a straight line through a state of the well.
   *
   * @param pressure the bottom-hole pressure that the table asks for at the rates of that state
   * @param slope its rise with the net reservoir volume rate out of the well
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
  static double head(
      Sandface face, WellReport.Mode mode, double[] rates, double bottomHolePressure) {
    Tubing tubing = face.setting.control().tubing();
    if (tubing != null && mode == WellReport.Mode.TUBING) {
      return tubing.limit().orElseThrow();
    }
    return tubing == null
        ? 0
        : tubing
            .lift()
            .tubingHeadPressure(rates, bottomHolePressure - belowDatum(face, tubing.lift()));
  }

  /**
   * The error estimate of a step in which a well dies. Only a short step can tell: the cells of a
   * long one may overshoot, and a dead well stays so.
   */
  static double errorOfDying(Step step) {
    return Math.min(1, KEEP * Math.pow(step.size() / (LATENESS * step.end()), 2));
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
    for (int trial = 1; trial < TRIALS; trial++) {
      double within = resting + SHRINK * (beyond - resting);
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
    if (volume <= 0) {
      return new Tangent(required, 0);
    }
    double steepest = -STEEPEST_FALL / Arrays.stream(face.conductance).sum();
    return new Tangent(required, Math.max(steepest, rise / (NUDGE * volume)));
  }
}
