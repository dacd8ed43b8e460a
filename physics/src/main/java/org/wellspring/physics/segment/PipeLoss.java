package org.wellspring.physics.segment;

/** The pressure that a homogeneous mixture loses on its way through a segment, in SI. */
public final class PipeLoss {
  private static final double LAMINAR = 2000;
  private static final double TURBULENT = 4000;

  private PipeLoss() {}

  /** What a segment's wall or valve takes from a mass rate, with the sign of that rate. */
  public static double of(
      Segments segments, int index, double massRate, double density, double viscosity) {
    Segment segment = segments.all().get(index);
    Valve valve = segment.valve();
    if (valve != null) {
      double throat = valve.coefficient() * valve.constriction();
      return 0.5 * momentumFlux(massRate, density, throat)
          + valve.pipeLength()
              * gradient(
                  massRate / valve.pipeArea(),
                  density,
                  viscosity,
                  valve.pipeDiameter(),
                  valve.pipeRoughness());
    }
    return segments.friction()
        ? segments.length(index)
            * gradient(
                massRate / segment.area(),
                density,
                viscosity,
                segment.diameter(),
                segment.roughness())
        : 0;
  }

  /** rho v |v|, which opposes the flow either way, as in OPM Flow. */
  public static double momentumFlux(double massRate, double density, double area) {
    return massRate * Math.abs(massRate) / (density * area * area);
  }

  /** 2 f rho v^2 / D, with Fanning's f, for a mass flux rho v. */
  public static double gradient(
      double massFlux, double density, double viscosity, double diameter, double roughness) {
    double reynolds = Math.abs(massFlux) * diameter / viscosity;
    if (reynolds <= LAMINAR) {
      return 32 * viscosity * massFlux / (density * diameter * diameter);
    }
    double factor = haaland(Math.max(reynolds, TURBULENT), roughness / diameter);
    if (reynolds < TURBULENT) {
      factor += (16 / LAMINAR - factor) * (TURBULENT - reynolds) / (TURBULENT - LAMINAR);
    }
    return 2 * factor * massFlux * Math.abs(massFlux) / (density * diameter);
  }

  private static double haaland(double reynolds, double relativeRoughness) {
    double inverseRoot =
        -3.6 * StrictMath.log10(6.9 / reynolds + StrictMath.pow(relativeRoughness / 3.7, 10.0 / 9));
    return 1 / (inverseRoot * inverseRoot);
  }
}
