package org.wellspring.physics.fluid;

import java.util.Locale;
import org.wellspring.physics.table.Table;

/** The saturated Rs or Rv: linear in pressure, never negative, and level above a ceiling. */
public record Solubility(Table table, double ceiling) {
  // Where Rs Rv reaches one, oil and gas are the same phase and no flash can tell them apart.
  private static final double LARGEST_PRODUCT = 0.9;
  private static final double SCAN_FACTOR = 1.001;
  private static final double HIGHEST_PRESSURE = 1e11;

  Solubility(double[] pressures, double[] ratios, double ceiling) {
    this(Table.extrapolated(pressures, ratios), ceiling);
  }

  double at(double pressure) {
    double ratio = table.at(0, pressure < ceiling ? pressure : ceiling);
    return ratio > 0 ? ratio : 0;
  }

  double slope(double pressure) {
    int segment = table.locate(pressure);
    return pressure < ceiling && table.value(segment, 0, pressure) >= 0
        ? table.slope(segment, 0)
        : 0;
  }

  /**
   * The pressure above which both ratios must be held for Rs Rv to stay below one; infinite if it
   * always does.
   *
   * @param tabulated the pressure up to which both tables have data, which are taken as they are
   * @throws IllegalArgumentException if the product reaches one below that pressure
   */
  public static double ceiling(PhasePvt oil, PhasePvt gas, double tabulated) {
    for (double pressure = 1e3; pressure < HIGHEST_PRESSURE; pressure *= SCAN_FACTOR) {
      double next = pressure * SCAN_FACTOR;
      double product = oil.saturatedRatio(next) * gas.saturatedRatio(next);
      if (next > tabulated && product > LARGEST_PRODUCT) {
        return pressure;
      }
      if (product >= 1) {
        throw new IllegalArgumentException(
            String.format(
                Locale.ROOT, "the saturated Rs times Rv reaches 1 at %.4g bar", next / 1e5));
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
