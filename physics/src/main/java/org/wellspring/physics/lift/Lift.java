package org.wellspring.physics.lift;

/**
 * The tubing of a well, at a set artificial lift. Pressures are in Pa. Rates are the surface rates
 * of water, oil and gas while the well works, in m3/s, and none is negative.
 */
public interface Lift {
  /** The depth of the bottom-hole pressure, in m. */
  double datum();

  double bottomHolePressure(double[] rates, double tubingHeadPressure);

  double tubingHeadPressure(double[] rates, double bottomHolePressure);
}
