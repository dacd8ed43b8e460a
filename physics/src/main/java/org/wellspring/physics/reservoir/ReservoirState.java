package org.wellspring.physics.reservoir;

import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PvtValues;

/**
 * A reservoir at one time.
 *
 * @param pressure the oil pressure of each active cell, in Pa (the water pressure with water alone)
 * @param amounts surface volumes in m3, {@code Fluid.components()} values a cell
 * @param rsLimit each cell's cap on dissolved gas, where that lags saturation; empty for none
 */
public record ReservoirState(
    Reservoir reservoir, double[] pressure, double[] amounts, double[] rsLimit) {
  // Less oil than this is what round-off leaves of 1 - Sw - Sg.
  private static final double NO_OIL = 1e-12;

  /** A state whose oil holds all the gas it can. */
  public ReservoirState(Reservoir reservoir, double[] pressure, double[] amounts) {
    this(reservoir, pressure, amounts, new double[0]);
  }

  /** The state of cells that hold water, and oil in the rest of their pores. */
  public static ReservoirState ofLiquids(
      Reservoir reservoir, double[] pressure, double[] waterSaturation) {
    double[] none = new double[pressure.length];
    return ofPhases(reservoir, new PhaseFields(pressure, waterSaturation, none, none, none));
  }

  /** The state of cells with given phases. Oil and gas that share a cell are both saturated. */
  public static ReservoirState ofPhases(Reservoir reservoir, PhaseFields phases) {
    double[] pressure = phases.pressure();
    int components = reservoir.fluid().components();
    double[] amounts = new double[components * pressure.length];
    PvtValues values = new PvtValues();
    for (int cell = 0; cell < pressure.length; cell++) {
      FluidRegion fluid = reservoir.fluid().of(cell);
      double p = pressure[cell];
      double sg = phases.gas()[cell];
      double left = 1 - phases.water()[cell] - sg;
      double so = left > NO_OIL ? left : 0;
      double rs =
          Math.min(fluid.oil().saturatedRatio(p), sg > 0 ? Double.MAX_VALUE : phases.rs()[cell]);
      double rv =
          Math.min(fluid.gas().saturatedRatio(p), so > 0 ? Double.MAX_VALUE : phases.rv()[cell]);
      double pores = reservoir.poreVolume(cell, p);
      fluid.water().evaluate(p, 0, values);
      amounts[components * cell] = pores * phases.water()[cell] * values.shrinkage;
      fluid.oil().evaluate(p, rs, values);
      double liquid = pores * so * values.shrinkage;
      fluid.gas().evaluate(p, rv, values);
      double vapour = pores * sg * values.shrinkage;
      amounts[components * cell + 1] = liquid + rv * vapour;
      if (components == 3) {
        amounts[components * cell + 2] = vapour + rs * liquid;
      }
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
}
