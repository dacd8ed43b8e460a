package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.List;

/**
 * One bound on a well's surface rates: weights . rates = rate where it binds, with production
 * positive and injection negative.
 */
record Limit(WellReport.Mode mode, double[] weights, double rate) {
  /** No net flow at the surface. */
  static Limit stopped(Sandface face) {
    return new Limit(WellReport.Mode.STOPPED, face.volumeFactor.clone(), 0);
  }

  /** The rate limits of a well's control; {@code meanState} is that field of the reservoir. */
  static List<Limit> of(Sandface face, double[] meanState) {
    WellControl control = face.setting.control();
    List<Limit> limits = new ArrayList<>();
    for (WellControl.Rate kind : WellControl.Rate.values()) {
      Double rate = control.rateLimits().get(kind);
      if (rate != null) {
        limits.add(of(WellReport.Mode.valueOf(kind.name()), kind, rate, face, meanState));
      }
    }
    if (control instanceof WellControl.Producer producer
        && !producer.voidage().equals(Observed.NONE)) {
      double rate = MeanVolumes.of(producer.voidage(), face, meanState);
      limits.add(of(WellReport.Mode.RESERVOIR, WellControl.Rate.RESERVOIR, rate, face, meanState));
    }
    return limits;
  }

  /** The bound that one of the well's own rates sets on its mean flow. */
  static Limit of(
      WellReport.Mode mode,
      WellControl.Rate kind,
      double ownRate,
      Sandface face,
      double[] meanState) {
    double[] weights = weights(kind, face, meanState);
    double rate = ownRate * face.efficiency();
    if (face.setting.control() instanceof WellControl.Injector injector) {
      // Weighing by volume makes the bound hold whatever cross-flow mixes into the wellbore.
      int phase = injector.phase().ordinal();
      return new Limit(
          mode, face.volumeFactor.clone(), -rate / weights[phase] * face.volumeFactor[phase]);
    }
    return new Limit(mode, weights, rate);
  }

  private static double[] weights(WellControl.Rate kind, Sandface face, double[] meanState) {
    return switch (kind) {
      case WATER -> new double[] {1, 0, 0};
      case OIL -> new double[] {0, 1, 0};
      case GAS -> new double[] {0, 0, 1};
      case LIQUID -> new double[] {1, 1, 0};
      case RESERVOIR -> MeanVolumes.perSurfaceVolume(face, meanState);
    };
  }

  double measure(double[] rates) {
    return weights[0] * rates[0] + weights[1] * rates[1] + weights[2] * rates[2];
  }

  /**
   * The bottom-hole pressure at which the limit binds, with the cells as they stand; infinite if it
   * never does. The rate falls with that pressure, in straight pieces between the potentials.
   */
  double pressure(Sandface face) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < face.count; j++) {
      low = Math.min(low, face.potential(j));
      high = Math.max(high, face.potential(j));
    }
    double lacking = -excess(face, low);
    if (lacking > 0 || (lacking == 0 && !face.injects())) {
      double slope = slope(face, Double.NEGATIVE_INFINITY);
      return slope > 0 ? low - lacking / slope : Double.NEGATIVE_INFINITY;
    }
    double over = excess(face, high);
    if (over >= 0) {
      double slope = slope(face, Double.POSITIVE_INFINITY);
      return slope > 0 ? high + over / slope : over > 0 ? Double.POSITIVE_INFINITY : high;
    }
    double pressure = low;
    for (int iteration = 0; iteration < 100; iteration++) {
      double excess = excess(face, pressure);
      low = excess > 0 ? pressure : low;
      high = excess > 0 ? high : pressure;
      double next = pressure + excess / slope(face, pressure);
      if (excess == 0 || Math.abs(next - pressure) <= 1e-15 * Math.abs(pressure)) {
        break;
      }
      pressure = next > low && next < high ? next : 0.5 * (low + high);
    }
    return pressure;
  }

  /** How far the weighted rate at a bottom-hole pressure lies above the limit's. */
  double excess(Sandface face, double pressure) {
    double sum = -rate - measure(face.storing);
    for (int j = 0; j < face.count; j++) {
      double drawdown = face.allowedDrawdown(j, pressure);
      sum += face.coefficient(j, weights, drawdown > 0) * drawdown;
    }
    return sum;
  }

  private double slope(Sandface face, double pressure) {
    double sum = 0;
    for (int j = 0; j < face.count; j++) {
      boolean draw = face.potential(j) > pressure;
      sum += face.allows(draw) ? face.coefficient(j, weights, draw) : 0;
    }
    return sum;
  }
}
