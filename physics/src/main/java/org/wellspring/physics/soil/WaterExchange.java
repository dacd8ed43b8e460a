package org.wellspring.physics.soil;

/**
 * The flow from fractures to matrix per bulk volume, G = aw (Hf - Hm), where aw = constant +
 * perConductivity (Kf + Km) / 2.
 *
 * @param constant in 1/(m s)
 * @param perConductivity in 1/m2
 */
public record WaterExchange(double constant, double perConductivity) {
  public static final WaterExchange NONE = new WaterExchange(0, 0);

  /**
   * The law of Gerke and van Genuchten (1993): aw = delta (beta / a^2) gamma (Kf + Km) / 2.
   *
   * @param halfWidth a, from the middle of a matrix block to the fracture
   */
  public static WaterExchange gerke(double beta, double halfWidth, double gamma, double delta) {
    return new WaterExchange(0, delta * beta * gamma / (halfWidth * halfWidth));
  }

  /** The coefficient aw at the two conductivities. */
  public double coefficient(double matrixConductivity, double fractureConductivity) {
    return constant + slope() * (matrixConductivity + fractureConductivity);
  }

  /** The slope of aw with either conductivity. */
  public double slope() {
    return perConductivity / 2;
  }
}
