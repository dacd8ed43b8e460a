package org.wellspring.physics.fluid;

import java.util.List;
import org.wellspring.physics.table.Table;

/** Dead oil or dry gas from a table (PVDO, PVDG): 1/B and 1/(B mu) are linear in pressure. */
public record TabulatedPhase(Table table, Floors floors) implements PhasePvt {
  public TabulatedPhase(double[] pressures, double[] volumeFactors, double[] viscosities) {
    this(new PvtBranch(0, pressures, volumeFactors, viscosities));
  }

  private TabulatedPhase(PvtBranch rows) {
    this(rows.against(pressure -> pressure), Floors.of(rows.arguments()[0], List.of(rows)));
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
