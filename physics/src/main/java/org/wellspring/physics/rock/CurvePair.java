package org.wellspring.physics.rock;

import org.wellspring.physics.table.Table;

/**
 * How water, or gas, flows beside oil. Every curve stands against the saturation of that phase, as
 * in SWOF and SGOF.
 *
 * @param kr the relative permeability of the phase; its rows span the phase's saturations
 * @param kro the relative permeability of oil
 * @param pc the capillary pressure in Pa: po - pw for water, pg - po for gas
 */
public record CurvePair(Curve kr, Curve kro, Curve pc) {
  /** The pair of a phase that is absent. */
  public static CurvePair absent() {
    return new CurvePair(Curve.absent(), Curve.absent(), Curve.absent());
  }

  /** The pair with zero for each relative permeability that does not exceed a threshold. */
  public CurvePair immobileUpTo(double threshold) {
    return new CurvePair(kr.zeroUpTo(threshold), kro.zeroUpTo(threshold), pc);
  }

  Table table() {
    return Curve.join(kr, kro, pc);
  }
}
