package org.wellspring.physics.reservoir;

/**
 * A state as engineers give it, for each active cell. Oil fills what water and gas leave.
 *
 * @param water the water saturation
 * @param gas the gas saturation
 * @param rs the gas dissolved in the oil; it counts only where there is no free gas
 * @param rv the oil vaporised in the gas; it counts only where there is no liquid oil
 */
public record PhaseFields(
    double[] pressure, double[] water, double[] gas, double[] rs, double[] rv) {
  /** Fields of zeros. */
  public PhaseFields(int cells) {
    this(
        new double[cells],
        new double[cells],
        new double[cells],
        new double[cells],
        new double[cells]);
  }
}
