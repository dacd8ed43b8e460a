package org.wellspring.physics.initial;

import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.table.Table;

/** How much gas the oil holds, or oil the gas, where the other phase is absent. */
public sealed interface RatioProfile {
  /** The phase holds all it can. */
  RatioProfile SATURATED =
      new Ratios(Table.clamped(new double[] {0}, new double[] {Double.MAX_VALUE}));

  /** The ratio at a depth, never more than the phase can hold at the pressure. */
  double at(PhasePvt phase, double depth, double pressure);

  /** Rs or Rv against depth (RSVD, RVVD). */
  record Ratios(Table table) implements RatioProfile {
    @Override
    public double at(PhasePvt phase, double depth, double pressure) {
      return Math.min(table.at(0, depth), phase.saturatedRatio(pressure));
    }
  }

  /** The bubble or dew point against depth (PBVD, PDVD). */
  record SaturationPressures(Table table) implements RatioProfile {
    @Override
    public double at(PhasePvt phase, double depth, double pressure) {
      return Math.min(phase.saturatedRatio(table.at(0, depth)), phase.saturatedRatio(pressure));
    }
  }
}
