package org.wellspring.physics.rock;

/**
 * Power laws for oil and water, the same in every cell: krw = end S^n and kro = end (1 - S)^n, with
 * S = (Sw - Swc) / (1 - Swc - Sor). Beyond its range a curve holds its end value.
 *
 * @param entryPressure of pcow = entry Se^(-1/poreSizeIndex), with Se = (Sw - Swc) / (1 - Swc)
 *     (Brooks and Corey 1964), in Pa; zero for no capillarity
 */
public record CoreyCurves(Branch water, Branch oil, double entryPressure, double poreSizeIndex)
    implements SaturationFunctions {
  /** Below this Se, pcow follows its tangent, and so stays finite. */
  private static final double DRY = 0.01;

  /** One phase: the saturation at which it stops, its exponent (1 or more), and its largest kr. */
  public record Branch(double residual, double exponent, double endPoint) {
    /** kr / s at the phase's own share s of the mobile range. */
    private double chord(double s) {
      return endPoint * (exponent == 2 ? s : StrictMath.pow(s, exponent - 1));
    }
  }

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    double range = 1 - water.residual - oil.residual;
    double free = (waterSaturation - water.residual) / range;
    double s = Math.max(0, Math.min(1, free));
    double stretch = free >= 0 && free < 1 ? 1 / range : 0;
    double ofWater = water.chord(s);
    double ofOil = oil.chord(1 - s);
    out.krw = ofWater * s;
    out.krwByWater = water.exponent * ofWater * stretch;
    out.kro = ofOil * (1 - s);
    out.kroByWater = -oil.exponent * ofOil * stretch;
    out.pcow = 0;
    out.pcowByWater = 0;
    if (hasCapillarity()) {
      double effective = (waterSaturation - water.residual) / (1 - water.residual);
      double held = Math.max(0, Math.min(1, effective));
      double onCurve = Math.max(held, DRY);
      double pressure = entryPressure * StrictMath.pow(onCurve, -1 / poreSizeIndex);
      double slope = -pressure / (poreSizeIndex * onCurve);
      out.pcow = pressure + slope * (held - onCurve);
      out.pcowByWater = effective >= 0 && effective < 1 ? slope / (1 - water.residual) : 0;
    }
  }

  @Override
  public double minWater(int cell) {
    return water.residual;
  }

  @Override
  public double maxWater(int cell) {
    return 1;
  }

  @Override
  public double minGas(int cell) {
    return 0;
  }

  @Override
  public double maxGas(int cell) {
    return 0;
  }

  @Override
  public int region(int cell) {
    return 0;
  }

  @Override
  public boolean hasCapillarity() {
    return entryPressure > 0;
  }

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return this;
  }
}
