package org.wellspring.physics.reservoir;

import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.Phase;

/**
 * A reservoir at one time.
 *
 * @param pressure the oil pressure of each active cell, in Pa (the water pressure with water alone)
 * @param amounts surface volumes in m3, {@code Fluid.components()} values a cell
 * @param rsLimit each cell's cap on dissolved gas, where that lags saturation; empty for none
 */
public record ReservoirState(
    Reservoir reservoir, double[] pressure, double[] amounts, double[] rsLimit) {
  /** A state whose oil holds all the gas it can. */
  public ReservoirState(Reservoir reservoir, double[] pressure, double[] amounts) {
    this(reservoir, pressure, amounts, new double[0]);
  }

  /** The state of cells that hold water, and oil in the rest of their pores. */
  public static ReservoirState ofLiquids(
      Reservoir reservoir, double[] pressure, double[] waterSaturation) {
    double[] amounts = new double[2 * pressure.length];
    Flash flash = new Flash();
    for (int cell = 0; cell < pressure.length; cell++) {
      flash.splitLiquids(reservoir.fluid().of(cell), pressure[cell], 0, 0);
      double pores = reservoir.poreVolume(cell, pressure[cell]);
      amounts[2 * cell] = pores * waterSaturation[cell] * flash.water.shrinkage;
      amounts[2 * cell + 1] = pores * (1 - waterSaturation[cell]) * flash.oil.shrinkage;
    }
    return new ReservoirState(reservoir, pressure, amounts);
  }

  /** A cursor for reading saturations and other properties, cell by cell. */
  public CellState cursor() {
    return new CellState(reservoir);
  }

  /** Moves a cursor to a cell. */
  public CellState read(int cell, CellState cursor) {
    cursor.rsLimit = rsLimit;
    cursor.load(cell, pressure[cell], amounts, cell);
    return cursor;
  }

  /** The surface volume of a component in one cell, in m3. */
  public double amount(int cell, Phase component) {
    int components = reservoir.fluid().components();
    return component.ordinal() < components ? amounts[components * cell + component.ordinal()] : 0;
  }

  /** The surface volume of a component in the whole reservoir, in m3. */
  public double inPlace(Phase component) {
    int components = reservoir.fluid().components();
    double sum = 0;
    for (int at = component.ordinal();
        component.ordinal() < components && at < amounts.length;
        at += components) {
      sum += amounts[at];
    }
    return sum;
  }

  /** Pressure weighted by hydrocarbon pore volume, or by pore volume where all is water. */
  public double meanPressure() {
    CellState state = cursor();
    double hydrocarbons = 0;
    double hydrocarbonMoment = 0;
    double pores = 0;
    double poreMoment = 0;
    for (int cell = 0; cell < pressure.length; cell++) {
      read(cell, state);
      double share = state.poreVolume * (state.oilSaturation + state.gasSaturation);
      hydrocarbons += share;
      hydrocarbonMoment += share * pressure[cell];
      pores += state.poreVolume;
      poreMoment += state.poreVolume * pressure[cell];
    }
    return hydrocarbons > 1e-9 * pores ? hydrocarbonMoment / hydrocarbons : poreMoment / pores;
  }
}
