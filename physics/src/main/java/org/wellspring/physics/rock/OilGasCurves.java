package org.wellspring.physics.rock;

import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.table.Table;

/** Tabulated oil-gas curves by region. The water values are left as they are. */
record OilGasCurves(RockType[] types, int[] regionOfCell) implements RegionCurves {

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    Table table = type(cell).gas();
    int segment = out.readGas(table, gasSaturation);
    out.kro = table.value(segment, RockType.KRO, gasSaturation);
    out.kroByGas = table.slope(segment, RockType.KRO);
  }

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new OilGasCurves(types, Picks.of(regionOfCell, cells));
  }
}
