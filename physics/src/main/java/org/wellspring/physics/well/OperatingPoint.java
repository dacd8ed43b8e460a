package org.wellspring.physics.well;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a well would run with its cells as they stand.
 *
 * @param limit the rate limit that binds; null on a pressure limit
 * @param tubing the lift table's tangent, where the tubing-head pressure binds
 * @param reversed whether the well cannot flow its own way at its pressure limit
 */
record OperatingPoint(
    double pressure,
    @Nullable Limit limit,
    TubingLimit.@Nullable Tangent tubing,
    boolean reversed) {
  /**
   * The tightest of the limits. A well that would run backwards stops if it is {@code blocked};
   * otherwise it stays on its pressure limit, for the reservoir may yet come to meet it. A producer
   * that cannot lift its fluid to the tubing head stops.
   */
  static OperatingPoint of(Sandface face, List<Limit> limits, boolean blocked) {
    Limit stopped = Limit.stopped(face);
    if (face.setting.status() == WellSetting.Status.STOPPED || asksForNothing(limits)) {
      return atRest(face, stopped, false);
    }
    double direction = face.injects() ? -1 : 1;
    double pressure = face.setting.control().pressureLimit();
    TubingLimit table = TubingLimit.of(face);
    TubingLimit.Tangent tangent = null;
    if (table != null && direction * stopped.excess(face, pressure) > 0) {
      double resting = stopped.pressure(face);
      double lifted = Double.isFinite(resting) ? table.pressure(pressure, resting) : pressure;
      if (Double.isNaN(lifted)) {
        return atRest(face, stopped, false);
      }
      tangent = lifted == pressure ? null : table.tangent(lifted);
      pressure = lifted;
    }
    Limit tightest = null;
    for (Limit limit : limits) {
      double binding = limit.pressure(face);
      if (Double.isFinite(binding) && direction * (binding - pressure) > 0) {
        pressure = binding;
        tightest = limit;
      }
    }
    if (tightest != null) {
      return tightest.rate() == 0
          ? atRest(face, stopped, false)
          : new OperatingPoint(pressure, tightest, null, false);
    }
    boolean reversed = direction * stopped.excess(face, pressure) <= 0;
    return reversed && blocked
        ? atRest(face, stopped, true)
        : new OperatingPoint(pressure, null, tangent, reversed);
  }

  /** Zero rates stop a well even where the phases that they name cannot flow. */
  private static boolean asksForNothing(List<Limit> limits) {
    for (Limit limit : limits) {
      if (limit.rate() != 0) {
        return false;
      }
    }
    return !limits.isEmpty();
  }

  /** Whether a limit of zero, its tubing or the schedule holds the well still. */
  boolean halted() {
    return mode() == WellReport.Mode.STOPPED && !reversed;
  }

  private static OperatingPoint atRest(Sandface face, Limit stopped, boolean reversed) {
    double pressure = stopped.pressure(face);
    return new OperatingPoint(
        Double.isFinite(pressure) ? pressure : face.potential(0), stopped, null, reversed);
  }

  WellReport.Mode mode() {
    if (limit != null) {
      return limit.mode();
    }
    return tubing == null ? WellReport.Mode.PRESSURE : WellReport.Mode.TUBING;
  }

  OperatingPoint withReversal(boolean isReversed) {
    return new OperatingPoint(pressure, limit, tubing, isReversed);
  }

  /** Whether nothing passes its connections. */
  boolean isSealed(Sandface face) {
    return mode() == WellReport.Mode.STOPPED && !face.setting.crossFlow();
  }

  /**
   * The control as a line: a change in pressure times this equals that in the rates times {@link
   * #rateWeights}.
   */
  double pressureWeight() {
    return limit == null ? 1 : 0;
  }

  double[] rateWeights(Sandface face) {
    if (limit != null) {
      return limit.weights();
    }
    double slope = tubing == null ? 0 : tubing.slope();
    return new double[] {
      slope * face.volumeFactor[0], slope * face.volumeFactor[1], slope * face.volumeFactor[2]
    };
  }
}
