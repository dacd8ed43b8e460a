package org.wellspring.physics.fluid;

/** Scratch for the properties of one phase; {@code aByB} is the derivative of a by b. */
public final class PvtValues {
  /** Surface volume per reservoir volume, b = 1/B. */
  public double shrinkage;

  public double shrinkageByPressure;
  public double shrinkageByRatio;

  /** 1/viscosity, in 1/(Pa s). */
  public double fluidity;

  public double fluidityByRatio;
}
