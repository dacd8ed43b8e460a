package org.wellspring.physics.rock;

/** Scratch for saturation functions; {@code aByB} is a derivative by the saturation of b. */
public final class SaturationValues {
  public double krw;
  public double krwByWater;
  public double kro;
  public double kroByWater;
  public double kroByGas;
  public double krg;
  public double krgByGas;

  /** Oil pressure less water pressure, in Pa. */
  public double pcow;

  public double pcowByWater;

  /** Gas pressure less oil pressure, in Pa. */
  public double pcgo;

  public double pcgoByGas;
}
