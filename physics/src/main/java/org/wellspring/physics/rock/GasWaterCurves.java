package org.wellspring.physics.rock;

import org.wellspring.physics.grid.Picks;

/** Tabulated gas-water curves by region; pcow is pg - pw. The oil values are left as they are. */
record GasWaterCurves(RockType[] types, int[] regionOfCell) implements RegionCurves {

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    RockType type = type(cell);
    out.readWater(type.water(), waterSaturation);
    out.readGas(type.gas(), gasSaturation);
  }

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new GasWaterCurves(types, Picks.of(regionOfCell, cells));
  }
}
