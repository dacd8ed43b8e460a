package org.wellspring.physics.rock;

/**
 * Eclipse's default three-phase oil relative permeability. Gas and mobile water fill separate parts
 * of the cell, each at the cell's oil saturation:
 *
 * <pre>kro = (Sg krog + (Sw - Swco) krow) / (Sg + Sw - Swco)</pre>
 *
 * Water below its connate saturation counts as connate, and gas below zero as none.
 */
final class SegregatedOil {
  /** From here down to half of it, the weights fade to one half each, as in OPM Flow. */
  private static final double NEARLY_ALL_OIL = 1e-5;

  private SegregatedOil() {}

  /** The water saturation that leaves as much oil without gas: where krow is read. */
  static double asWater(double water, double gas, double connate) {
    return (water > connate ? water : connate) + (gas > 0 ? gas : 0);
  }

  /** The gas saturation that leaves as much oil beside connate water: where krog is read. */
  static double asGas(double water, double gas, double connate) {
    return (water > connate ? water - connate : 0) + (gas > 0 ? gas : 0);
  }

  /**
   * Weighs krow and krog into kro.
   *
   * @param mobileWater Sw - Swco
   * @param out holds krow and its slope as {@code kro} and {@code kroByWater} on entry
   */
  static void mix(
      double mobileWater, double gas, double krog, double krogSlope, SaturationValues out) {
    double freeGas = gas > 0 ? gas : 0;
    double displaced = freeGas + (mobileWater > 0 ? mobileWater : 0);
    double weight = 0.5; // of krog
    double weightByWater = 0;
    double weightByGas = 0;
    if (displaced > NEARLY_ALL_OIL / 2) {
      double inverse = 1 / displaced;
      weight = freeGas * inverse;
      weightByWater = -weight * inverse;
      weightByGas = inverse + weightByWater;
      if (displaced < NEARLY_ALL_OIL) {
        double kept = displaced * (2 / NEARLY_ALL_OIL) - 1;
        double fading = (weight - 0.5) * (2 / NEARLY_ALL_OIL);
        weight = 0.5 + kept * (weight - 0.5);
        weightByWater = kept * weightByWater + fading;
        weightByGas = kept * weightByGas + fading;
      }
    }
    double gap = krog - out.kro;
    double slope = out.kroByWater + weight * (krogSlope - out.kroByWater);
    out.kro += weight * gap;
    out.kroByWater = mobileWater < 0 ? 0 : slope + weightByWater * gap;
    out.kroByGas = gas < 0 ? 0 : slope + weightByGas * gap;
  }
}
