package org.wellspring.physics.fluid;

/**
 * A liquid of constant compressibility (PVTW, PVCDO). The volume factor and the viscosity are those
 * at the reference pressure; compressibility and viscosibility are in 1/Pa.
 */
public record CompressibleLiquid(
    double referencePressure,
    double volumeFactor,
    double compressibility,
    double viscosity,
    double viscosibility)
    implements PhasePvt {
  /** Stands in for a phase that the case does not have. */
  public static final PhasePvt ABSENT = new CompressibleLiquid(0, 1, 0, 1e-3, 0);

  @Override
  public void evaluate(double pressure, double ratio, PvtValues out) {
    // b = e(x)/B and 1/(B mu) = e(y)/(B mu)_ref, with e(x) = 1 + x + x^2/2
    double x = compressibility * (pressure - referencePressure);
    double y = (compressibility - viscosibility) * (pressure - referencePressure);
    double expansion = 1 + x * (1 + 0.5 * x);
    double reference = 1 / volumeFactor;
    out.shrinkage = expansion * reference;
    out.shrinkageByPressure = compressibility * (1 + x) * reference;
    out.shrinkageByRatio = 0;
    out.fluidity = (1 + y * (1 + 0.5 * y)) / (expansion * viscosity);
    out.fluidityByRatio = 0;
  }
}
