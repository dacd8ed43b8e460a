package org.wellspring.physics.lift;

/** A ratio of surface rates that tells a lift table how wet or how gassy the flow is. */
public enum Fraction {
  WATER_OIL(Stream.WATER, Stream.OIL),
  WATER_CUT(Stream.WATER, Stream.LIQUID),
  WATER_GAS(Stream.WATER, Stream.GAS),
  GAS_OIL(Stream.GAS, Stream.OIL),
  GAS_LIQUID(Stream.GAS, Stream.LIQUID),
  OIL_GAS(Stream.OIL, Stream.GAS);

  private final Stream above;
  private final Stream below;

  Fraction(Stream above, Stream below) {
    this.above = above;
    this.below = below;
  }

  /** The ratio. One without bound, such as that of water to no oil, is the last of its axis. */
  double in(double[] rates, Axis axis) {
    double part = above.in(rates);
    double whole = below.in(rates);
    if (whole > 0) {
      return part / whole;
    }
    return part > 0 ? axis.get(axis.size() - 1) : 0;
  }
}
