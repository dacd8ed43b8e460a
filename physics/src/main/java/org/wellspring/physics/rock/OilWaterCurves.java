package org.wellspring.physics.rock;

import java.util.List;
import org.wellspring.physics.table.Table;

/** Tabulated oil-water curves by region. The gas values are left as they are. */
public final class OilWaterCurves implements SaturationFunctions {
  private final Table[] tables;
  private final int[] regionOfCell;

  /** Each table is clamped and holds krw, kro and pcow against water saturation, as SWOF does. */
  public OilWaterCurves(List<Table> tables, int[] regionOfCell) {
    this.tables = tables.toArray(new Table[0]);
    this.regionOfCell = regionOfCell;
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
    Table table = tables[regionOfCell[cell]];
    int segment = table.locate(waterSaturation);
    out.krw = table.value(segment, 0, waterSaturation);
    out.krwByWater = table.slope(segment, 0);
    out.kro = table.value(segment, 1, waterSaturation);
    out.kroByWater = table.slope(segment, 1);
    out.pcow = table.value(segment, 2, waterSaturation);
    out.pcowByWater = table.slope(segment, 2);
  }

  @Override
  public double minWater(int cell) {
    return tables[regionOfCell[cell]].firstKnot();
  }

  @Override
  public double maxWater(int cell) {
    return tables[regionOfCell[cell]].lastKnot();
  }

  @Override
  public double minGas(int cell) {
    return 0;
  }

  @Override
  public double maxGas(int cell) {
    return 0;
  }

  @Override
  public int region(int cell) {
    return regionOfCell[cell];
  }

  @Override
  public boolean hasCapillarity() {
    for (Table table : tables) {
      for (double saturation : table.knots()) {
        if (table.at(2, saturation) != 0) {
          return true;
        }
      }
    }
    return false;
  }
}
