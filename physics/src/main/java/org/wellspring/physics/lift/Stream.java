package org.wellspring.physics.lift;

/** A surface rate that a lift table is drawn up for. */
public enum Stream {
  WATER,
  OIL,
  GAS,
  LIQUID;

  /** This rate, from those of water, oil and gas. */
  double in(double[] rates) {
    return this == LIQUID ? rates[0] + rates[1] : rates[ordinal()];
  }
}
