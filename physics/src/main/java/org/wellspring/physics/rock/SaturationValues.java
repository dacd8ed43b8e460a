package org.wellspring.physics.rock;

import org.wellspring.physics.table.Table;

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

  /** The derivative of the scaled curve that was read last. */
  double slope;

  /** Sets krw and pcow from a rock type's water table, and returns the segment. */
  int readWater(Table table, double saturation) {
    int segment = table.locate(saturation);
    krw = table.value(segment, RockType.KR, saturation);
    krwByWater = table.slope(segment, RockType.KR);
    pcow = table.value(segment, RockType.PC, saturation);
    pcowByWater = table.slope(segment, RockType.PC);
    return segment;
  }

  /** Sets krg and pcgo from a rock type's gas table, and returns the segment. */
  int readGas(Table table, double saturation) {
    int segment = table.locate(saturation);
    krg = table.value(segment, RockType.KR, saturation);
    krgByGas = table.slope(segment, RockType.KR);
    pcgo = table.value(segment, RockType.PC, saturation);
    pcgoByGas = table.slope(segment, RockType.PC);
    return segment;
  }
}
