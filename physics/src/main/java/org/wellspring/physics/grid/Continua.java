package org.wellspring.physics.grid;

/** Whether the rock is one medium, or a matrix and its fractures, and which of these conduct. */
public enum Continua {
  SINGLE,

  /** Matrix cells touch only their fractures. */
  DUAL_POROSITY,

  /** Matrix cells touch each other too. */
  DUAL_PERMEABILITY;

  public boolean isDual() {
    return this != SINGLE;
  }
}
