package org.wellspring.physics.fluid;

/**
 * How one phase responds to pressure and to the share of the other hydrocarbon that it carries: the
 * ratio is Rs for oil and Rv for gas, in surface volumes.
 */
public interface PhasePvt {
  void evaluate(double pressure, double ratio, PvtValues out);

  /** The largest ratio that the phase can carry at a pressure. */
  default double saturatedRatio(double pressure) {
    return 0;
  }

  default double saturatedRatioSlope(double pressure) {
    return 0;
  }
}
