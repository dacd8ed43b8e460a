package org.wellspring.physics.reservoir;

import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.rock.SaturationValues;

/**
 * The phases in one cell, from its pressure and amounts. Saturations are shares of the fluid's own
 * volume, so they sum to one. Scratch: each thread keeps its own.
 */
public final class CellState {
  public final Flash flash = new Flash();
  public final SaturationValues curves = new SaturationValues();
  public double poreVolume;
  public double waterSaturation;
  public double oilSaturation;
  public double gasSaturation;

  /**
   * The caps on Rs that {@link #load} obeys, by the same entries as its amounts; empty for none.
   */
  public double[] rsLimit = {};

  /** The factors on the viscosities, by those entries too. */
  public ViscosityFactors viscosities = ViscosityFactors.NONE;

  private final Reservoir reservoir;
  private final FluidRegion[] regions;
  private final int[] regionOfCell;
  private final boolean hasGas;
  private FluidRegion fluid;

  public CellState(Reservoir reservoir) {
    this.reservoir = reservoir;
    regions = reservoir.fluid().regions().toArray(new FluidRegion[0]);
    regionOfCell = reservoir.fluid().regionOfCell();
    hasGas = reservoir.fluid().has(Phase.GAS);
    fluid = regions[0];
  }

  /**
   * Evaluates a cell whose amounts are entry number {@code entry} of a field. An amount just below
   * zero is a debt left by an inexact solve, and counts as none.
   */
  public void load(int cell, double pressure, double[] amounts, int entry) {
    fluid = regions[regionOfCell[cell]];
    if (hasGas) {
      flash.split(
          fluid,
          pressure,
          held(amounts[3 * entry]),
          held(amounts[3 * entry + 1]),
          held(amounts[3 * entry + 2]),
          rsLimit.length == 0 ? Double.POSITIVE_INFINITY : rsLimit[entry]);
    } else {
      flash.splitLiquids(fluid, pressure, held(amounts[2 * entry]), held(amounts[2 * entry + 1]));
    }
    viscosities.apply(flash, entry);
    double inverse = 1 / flash.volume();
    waterSaturation = flash.waterVolume * inverse;
    oilSaturation = flash.oilVolume * inverse;
    gasSaturation = flash.gasVolume * inverse;
    poreVolume = reservoir.poreVolume(cell, pressure);
    reservoir.curves().evaluate(cell, waterSaturation, gasSaturation, curves);
  }

  private static double held(double amount) {
    return amount > 0 ? amount : 0;
  }

  /** The volume that the loaded cell takes up as its pressure rises, in m3/Pa. */
  public double storage(int cell, double pressure) {
    return reservoir.grid().poreVolume()[cell] * reservoir.compaction().slope(cell, pressure)
        - flash.volumeByPressure * poreVolume / flash.volume();
  }

  public double waterMobility() {
    return curves.krw * flash.water.fluidity;
  }

  public double oilMobility() {
    return curves.kro * flash.oil.fluidity;
  }

  public double gasMobility() {
    return curves.krg * flash.gas.fluidity;
  }

  /** The density of the phases, weighed by their relative permeabilities. */
  public double mobileDensity() {
    double sum =
        curves.krw * waterDensity() + curves.kro * oilDensity() + curves.krg * gasDensity();
    return sum / (curves.krw + curves.kro + curves.krg + Double.MIN_NORMAL);
  }

  public double waterDensity() {
    return fluid.waterDensity() * flash.water.shrinkage;
  }

  public double oilDensity() {
    return (fluid.oilDensity() + flash.rs * fluid.gasDensity()) * flash.oil.shrinkage;
  }

  public double gasDensity() {
    return (fluid.gasDensity() + flash.rv * fluid.oilDensity()) * flash.gas.shrinkage;
  }
}
