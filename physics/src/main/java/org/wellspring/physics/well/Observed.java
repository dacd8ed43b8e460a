package org.wellspring.physics.well;

import org.wellspring.physics.fluid.Phase;

/**
 * What was measured at a well: the surface rates that it produced or injected, in m3/s, and its
 * bottom-hole and tubing-head pressures, in Pa. What was not measured is 0.
 */
public record Observed(
    double water, double oil, double gas, double pressure, double tubingHeadPressure) {
  public static final Observed NONE = new Observed(0, 0, 0, 0);

  public Observed(double water, double oil, double gas, double pressure) {
    this(water, oil, gas, pressure, 0);
  }

  public double rate(Phase phase) {
    return switch (phase) {
      case WATER -> water;
      case OIL -> oil;
      case GAS -> gas;
    };
  }
}
