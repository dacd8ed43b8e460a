package org.wellspring.physics.fluid;

import java.util.List;
import org.wellspring.physics.table.Table;

/** Dead oil or dry gas from a table (PVDO, PVDG): 1/B and 1/(B mu) are linear in pressure. */
public final class TabulatedPhase implements PhasePvt {
  private final Table table;
  private final Floors floors;

  public TabulatedPhase(double[] pressures, double[] volumeFactors, double[] viscosities) {
    PvtBranch rows = new PvtBranch(0, pressures, volumeFactors, viscosities);
    table = rows.against(pressure -> pressure);
    floors = new Floors(pressures[0], List.of(rows));
  }

  @Override
  public void evaluate(double pressure, double ratio, PvtValues out) {
    int segment = table.locate(pressure);
    out.shrinkage = table.value(segment, 0, pressure);
    out.shrinkageByPressure = table.slope(segment, 0);
    out.shrinkageByRatio = 0;
    floors.finish(pressure, table.value(segment, 1, pressure), 0, out);
  }
}
