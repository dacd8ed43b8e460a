package org.wellspring.physics.rock;

import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.table.Table;

/** Tabulated curves of water, oil and gas by region. */
record ThreePhaseCurves(RockType[] types, int[] regionOfCell) implements RegionCurves {

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    RockType type = type(cell);
    Table water = type.water();
    Table gas = type.gas();
    int waterSegment = out.readWater(water, waterSaturation);
    int gasSegment = out.readGas(gas, gasSaturation);

    double connate = type.connateWater();
    double asWater = SegregatedOil.asWater(waterSaturation, gasSaturation, connate);
    double asGas = SegregatedOil.asGas(waterSaturation, gasSaturation, connate);
    if (asWater != waterSaturation) {
      waterSegment = water.locate(asWater);
    }
    if (asGas != gasSaturation) {
      gasSegment = gas.locate(asGas);
    }
    out.kro = water.value(waterSegment, RockType.KRO, asWater);
    out.kroByWater = water.slope(waterSegment, RockType.KRO);
    SegregatedOil.mix(
        waterSaturation - connate,
        gasSaturation,
        gas.value(gasSegment, RockType.KRO, asGas),
        gas.slope(gasSegment, RockType.KRO),
        out);
  }

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new ThreePhaseCurves(types, Picks.of(regionOfCell, cells));
  }
}
