package org.wellspring.physics.transport;

import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.rock.SaturationValues;

/**
 * Derivatives of a cell's properties by its amounts of water, oil and gas, at fixed pressure.
 * Scratch: each thread keeps its own.
 */
final class CellSlopes {
  // Each amount has a row: the three mobilities, pcow and pcgo, then these.
  static final int WATER_CONTENT = 5;
  static final int OIL_CONTENT = 6;
  static final int GAS_CONTENT = 7;
  static final int DISSOLVED = 8;
  static final int VAPORISED = 9;
  static final int WATER_SATURATION = 10;
  static final int GAS_SATURATION = 11;
  static final int FULLNESS = 12;
  static final int STRIDE = 13;

  /** The largest change of a saturation in one Newton step. */
  private static final double MAX_CHANGE = 0.2;

  final double[] values = new double[3 * STRIDE];

  void load(CellState state) {
    Flash flash = state.flash;
    double perVolume = 1 / flash.volume();
    double perPores = 1 / state.poreVolume;
    row(0, state, perVolume, perPores, 1 / flash.water.shrinkage, 0, 0, 0, 0);
    row(
        STRIDE,
        state,
        perVolume,
        perPores,
        0,
        flash.oilVolumeByOil,
        flash.gasVolumeByOil,
        flash.rsByOil,
        flash.rvByOil);
    row(
        2 * STRIDE,
        state,
        perVolume,
        perPores,
        0,
        flash.oilVolumeByGas,
        flash.gasVolumeByGas,
        flash.rsByGas,
        flash.rvByGas);
  }

  /** Fills a row from the changes in the phase volumes, rs and rv that a unit amount causes. */
  private void row(
      int at,
      CellState state,
      double perVolume,
      double perPores,
      double water,
      double oil,
      double gas,
      double rs,
      double rv) {
    Flash flash = state.flash;
    SaturationValues curves = state.curves;
    double volume = water + oil + gas;
    double sw = (water - state.waterSaturation * volume) * perVolume;
    double sg = (gas - state.gasSaturation * volume) * perVolume;
    double fullness = flash.volume() * perPores;
    double filling = volume * perPores;
    double oilContent = flash.oil.shrinkage * filling + flash.oil.shrinkageByRatio * rs * fullness;
    double gasContent = flash.gas.shrinkage * filling + flash.gas.shrinkageByRatio * rv * fullness;
    values[at] = curves.krwByWater * sw * flash.water.fluidity;
    values[at + 1] =
        (curves.kroByWater * sw + curves.kroByGas * sg) * flash.oil.fluidity
            + curves.kro * flash.oil.fluidityByRatio * rs;
    values[at + 2] =
        curves.krgByGas * sg * flash.gas.fluidity + curves.krg * flash.gas.fluidityByRatio * rv;
    values[at + 3] = curves.pcowByWater * sw;
    values[at + 4] = curves.pcgoByGas * sg;
    values[at + WATER_CONTENT] = flash.water.shrinkage * filling;
    values[at + OIL_CONTENT] = oilContent;
    values[at + GAS_CONTENT] = gasContent;
    values[at + DISSOLVED] = oilContent * flash.rs + flash.oil.shrinkage * fullness * rs;
    values[at + VAPORISED] = gasContent * flash.rv + flash.gas.shrinkage * fullness * rv;
    values[at + WATER_SATURATION] = sw;
    values[at + GAS_SATURATION] = sg;
    values[at + FULLNESS] = volume * perVolume;
  }

  /**
   * The share of a Newton step to take. It stops water on its inflection, and bounds the change in
   * each saturation and in the fluid's volume.
   */
  double safeShare(CellState state, double inflection, double water, double oil, double gas) {
    double sw = change(WATER_SATURATION, water, oil, gas);
    double sg = change(GAS_SATURATION, water, oil, gas);
    double largest = Math.abs(0.4 * change(FULLNESS, water, oil, gas));
    largest = Math.abs(sw) > largest ? Math.abs(sw) : largest;
    largest = Math.abs(sg) > largest ? Math.abs(sg) : largest;
    double share = largest > MAX_CHANGE ? MAX_CHANGE / largest : 1;
    double from = state.waterSaturation;
    if (Math.abs(from - inflection) > 0.01
        && (from - inflection) * (from + share * sw - inflection) < 0) {
      return (inflection - from) / sw;
    }
    return share;
  }

  private double change(int property, double water, double oil, double gas) {
    return values[property] * water
        + values[STRIDE + property] * oil
        + values[2 * STRIDE + property] * gas;
  }
}
