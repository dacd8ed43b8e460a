package org.wellspring.physics.grid;

/** The total mobility that a connection takes from its two cells. */
public enum FaceMobility {
  /** Each phase's own, from the cell that it leaves. */
  UPSTREAM,
  HARMONIC,
  ARITHMETIC
}
