package org.wellspring.physics.rock;

/** The phases that share the pores. */
public enum PhaseSystem {
  OIL_WATER("oil and water"),
  OIL_GAS("oil and gas"),
  GAS_WATER("gas and water"),
  THREE_PHASE("oil, gas and water");

  private final String phases;

  PhaseSystem(String phases) {
    this.phases = phases;
  }

  /** The phases in words. */
  public String phases() {
    return phases;
  }

  public boolean hasWater() {
    return this != OIL_GAS;
  }

  public boolean hasOil() {
    return this != GAS_WATER;
  }

  public boolean hasGas() {
    return this != OIL_WATER;
  }
}
