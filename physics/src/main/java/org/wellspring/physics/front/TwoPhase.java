package org.wellspring.physics.front;

import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * The mobilities of water and oil in one cell at the pressure of a step. Scratch for one thread.
 */
public final class TwoPhase {
  static final double NO_MOBILITY = 1e-100;

  public double water;
  public double oil;

  /** Oil pressure less water pressure, in Pa. */
  public double capillary;

  // Derivatives by the water saturation
  public double waterSlope;
  public double oilSlope;
  public double capillarySlope;

  private final SaturationFunctions curves;
  private final double[] fluidity;
  private final SaturationValues values = new SaturationValues();

  TwoPhase(SaturationFunctions curves, double[] fluidity) {
    this.curves = curves;
    this.fluidity = fluidity;
  }

  public TwoPhase at(int cell, double saturation) {
    curves.evaluate(cell, saturation, 0, values);
    water = values.krw * fluidity[2 * cell];
    oil = values.kro * fluidity[2 * cell + 1];
    capillary = values.pcow;
    waterSlope = values.krwByWater * fluidity[2 * cell];
    oilSlope = values.kroByWater * fluidity[2 * cell + 1];
    capillarySlope = values.pcowByWater;
    return this;
  }

  public double total() {
    return water + oil + NO_MOBILITY;
  }

  /** The share of water in a flow that nothing but pressure drives. */
  public double fraction() {
    return water / total();
  }

  public double fractionSlope() {
    return (waterSlope * oil - oilSlope * water) / (total() * total());
  }

  /**
   * Water's volume rate from a first cell to a second, each phase upwinded by itself (Brenier and
   * Jaffre 1991).
   *
   * @param pull transmissibility times what drives water against oil that way, in m3 Pa
   */
  public static double waterFlux(
      double total,
      double pull,
      double firstWater,
      double firstOil,
      double secondWater,
      double secondOil) {
    double water = waterLeavesFirst(total, pull, firstOil, secondOil) ? firstWater : secondWater;
    double oil = oilLeavesFirst(total, pull, firstWater, secondWater) ? firstOil : secondOil;
    return water * (total + oil * pull) / (water + oil + NO_MOBILITY);
  }

  static boolean waterLeavesFirst(double total, double pull, double firstOil, double secondOil) {
    return total + pull * (pull > 0 ? secondOil : firstOil) > 0;
  }

  static boolean oilLeavesFirst(double total, double pull, double firstWater, double secondWater) {
    return total - pull * (pull > 0 ? firstWater : secondWater) > 0;
  }

  /** The mobility of water and oil that change places. */
  static double inSeries(double water, double oil) {
    return water * oil / (water + oil + NO_MOBILITY);
  }
}
