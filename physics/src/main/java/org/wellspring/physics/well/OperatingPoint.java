package org.wellspring.physics.well;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a well would run with its cells as they stand.
 *
 * @param limit the rate limit that binds; null on the pressure limit
 * @param reversed whether the well cannot flow its own way at its pressure limit
 */
record OperatingPoint(double pressure, @Nullable Limit limit, boolean reversed) {
  /**
   * The tightest of the limits. A well that would run backwards stops if it is {@code blocked};
   * otherwise it stays on its pressure limit, for the reservoir may yet come to meet it.
   */
  static OperatingPoint of(Sandface face, List<Limit> limits, boolean blocked) {
    Limit stopped = Limit.stopped(face);
    if (face.setting.status() == WellSetting.Status.STOPPED || asksForNothing(limits)) {
      return atRest(face, stopped, false);
    }
    double direction = face.injects() ? -1 : 1;
    double pressure = face.setting.control().pressureLimit();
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
          : new OperatingPoint(pressure, tightest, false);
    }
    boolean reversed = direction * stopped.excess(face, pressure) <= 0;
    return reversed && blocked
        ? atRest(face, stopped, true)
        : new OperatingPoint(pressure, null, reversed);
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

  /** Whether a limit of zero, or the schedule, holds the well still. */
  boolean halted() {
    return mode() == WellReport.Mode.STOPPED && !reversed;
  }

  private static OperatingPoint atRest(Sandface face, Limit stopped, boolean reversed) {
    double pressure = stopped.pressure(face);
    return new OperatingPoint(
        Double.isFinite(pressure) ? pressure : face.potential(0), stopped, reversed);
  }

  WellReport.Mode mode() {
    return limit == null ? WellReport.Mode.PRESSURE : limit.mode();
  }
}
