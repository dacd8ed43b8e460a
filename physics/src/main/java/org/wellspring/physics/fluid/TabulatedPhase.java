package org.wellspring.physics.fluid;

import org.wellspring.physics.table.Table;

/** Dead oil or dry gas from a table (PVDO, PVDG): 1/B and 1/(B mu) are linear in pressure. */
public final class TabulatedPhase implements PhasePvt {
  private final Table table;

  public TabulatedPhase(double[] pressures, double[] volumeFactors, double[] viscosities) {
    double[] shrinkage = new double[pressures.length];
    double[] conductance = new double[pressures.length];
    for (int row = 0; row < pressures.length; row++) {
      shrinkage[row] = 1 / volumeFactors[row];
      conductance[row] = shrinkage[row] / viscosities[row];
    }
    table = Table.extrapolated(pressures, shrinkage, conductance);
  }

  @Override
  public void evaluate(double pressure, double ratio, PvtValues out) {
    int segment = table.locate(pressure);
    out.shrinkage = table.value(segment, 0, pressure);
    out.shrinkageByPressure = table.slope(segment, 0);
    out.shrinkageByRatio = 0;
    out.fluidity = table.value(segment, 1, pressure) / out.shrinkage;
    out.fluidityByRatio = 0;
  }
}
