package org.wellspring.physics.rock;

import java.util.List;
import org.wellspring.physics.grid.Picks;
import org.wellspring.physics.table.Table;

/** Tabulated oil-water curves by region. The gas values are left as they are. */
public record OilWaterCurves(RockType[] types, int[] regionOfCell) implements RegionCurves {

  /** Each table is clamped and holds krw, kro and pcow against water saturation, as SWOF does. */
  public OilWaterCurves(List<Table> tables, int[] regionOfCell) {
    this(tables.stream().map(RockType::ofOilAndWater).toArray(RockType[]::new), regionOfCell);
  }

  /** Curves for a case with water alone: krw is 1 in a cell full of water. */
  public static OilWaterCurves waterAlone(int cells) {
    double[] rising = {0, 1};
    Table straight = Table.clamped(rising, rising, new double[] {1, 0}, new double[2]);
    return new OilWaterCurves(List.of(straight), new int[cells]);
  }

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    Table table = type(cell).water();
    int segment = out.readWater(table, waterSaturation);
    out.kro = table.value(segment, RockType.KRO, waterSaturation);
    out.kroByWater = table.slope(segment, RockType.KRO);
  }

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new OilWaterCurves(types, Picks.of(regionOfCell, cells));
  }
}
