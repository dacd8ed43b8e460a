package org.wellspring.physics.rock;

/** Tabulated gas-water curves by region; pcow is pg - pw. The oil values are left as they are. */
final class GasWaterCurves extends RegionCurves {
  GasWaterCurves(RockType[] types, int[] regionOfCell) {
    super(types, regionOfCell);
  }

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    RockType type = type(cell);
    out.readWater(type.water, waterSaturation);
    out.readGas(type.gas, gasSaturation);
  }
}
