package org.wellspring.physics.reservoir;

import org.wellspring.physics.fluid.Phase;

/**
 * What a flux needs to know of each cell, side by side in memory. A cell's values start at {@code
 * cell * stride}; those of gas exist only where the case has gas.
 */
public final class PhaseTable {
  public static final int WATER_MOBILITY = 0;
  public static final int OIL_MOBILITY = 1;
  public static final int WATER_DENSITY = 2;
  public static final int OIL_DENSITY = 3;
  public static final int PCOW = 4;

  /** Surface volume of its own component that a unit volume of flowing phase carries. */
  public static final int WATER_CONTENT = 5;

  public static final int OIL_CONTENT = 6;

  /** g z / 2, so that a sum of two densities times its difference is a hydrostatic head. */
  public static final int HALF_HEAD = 7;

  public static final int GAS_MOBILITY = 8;
  public static final int GAS_DENSITY = 9;
  public static final int PCGO = 10;
  public static final int GAS_CONTENT = 11;
  public static final int RS = 12;
  public static final int RV = 13;

  public final boolean hasGas;
  public final int stride;
  public final double[] values;

  public PhaseTable(Reservoir reservoir) {
    hasGas = reservoir.fluid().has(Phase.GAS);
    stride = hasGas ? 14 : 8;
    double[] depth = reservoir.grid().depth();
    values = new double[stride * depth.length];
    for (int cell = 0; cell < depth.length; cell++) {
      values[cell * stride + HALF_HEAD] = 0.5 * reservoir.gravity() * depth[cell];
    }
  }

  /** Stores a cell, with its contents scaled by {@code fullness}. */
  public void store(int cell, CellState state, double fullness) {
    int at = cell * stride;
    values[at + WATER_MOBILITY] = state.waterMobility();
    values[at + OIL_MOBILITY] = state.oilMobility();
    values[at + WATER_DENSITY] = state.waterDensity();
    values[at + OIL_DENSITY] = state.oilDensity();
    values[at + PCOW] = state.curves.pcow;
    values[at + WATER_CONTENT] = state.flash.water.shrinkage * fullness;
    values[at + OIL_CONTENT] = state.flash.oil.shrinkage * fullness;
    if (hasGas) {
      values[at + GAS_MOBILITY] = state.gasMobility();
      values[at + GAS_DENSITY] = state.gasDensity();
      values[at + PCGO] = state.curves.pcgo;
      values[at + GAS_CONTENT] = state.flash.gas.shrinkage * fullness;
      values[at + RS] = state.flash.rs;
      values[at + RV] = state.flash.rv;
    }
  }

  /** The sum over the phases of the cell at an offset. */
  public double totalMobility(int at) {
    double liquids = values[at + WATER_MOBILITY] + values[at + OIL_MOBILITY];
    return hasGas ? liquids + values[at + GAS_MOBILITY] : liquids;
  }

  /** What drives water from the cell at offset a to that at b, beside the oil pressure, in Pa. */
  public double waterDrive(int a, int b) {
    return head(a, b, WATER_DENSITY) + (values[b + PCOW] - values[a + PCOW]);
  }

  public double oilDrive(int a, int b) {
    return head(a, b, OIL_DENSITY);
  }

  public double gasDrive(int a, int b) {
    return head(a, b, GAS_DENSITY) + (values[a + PCGO] - values[b + PCGO]);
  }

  /** The offset, a or b, of the cell from which a drop from a to b drives. It takes no branch. */
  public static int upstream(double drop, int a, int b) {
    return a + ((b - a) & (int) (Double.doubleToRawLongBits(drop) >> 63));
  }

  private double head(int a, int b, int density) {
    return (values[a + density] + values[b + density])
        * (values[b + HALF_HEAD] - values[a + HALF_HEAD]);
  }
}
