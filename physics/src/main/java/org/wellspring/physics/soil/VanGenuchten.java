package org.wellspring.physics.soil;

/**
 * The curves of van Genuchten (1980) and Mualem (1976), with x = -alpha psi and m = 1 - 1/n:
 *
 * <pre>
 * Se = (1 + x^n)^-m     theta = thr + (ths - thr) Se     K = Ks Se^l (1 - (1 - Se^(1/m))^m)^2
 * V = theta + (Ss / ths) (integral of theta from 0 to psi)
 * </pre>
 *
 * <p>With an air-entry suction, Se and Mualem's bracket are scaled to reach 1 there. That bounds
 * dK/dpsi, which is otherwise infinite at saturation for n below 2.
 */
public final class VanGenuchten implements Medium {
  // Beyond this x^n, Mualem's bracket would lose digits as a difference.
  private static final double DRY = 1e3;
  // Nearer to saturation than this x, K is Ks to rounding for any n in use.
  private static final double WET = 1e-200;

  private final Parameters parameters;
  private final double m;
  private final SaturationIntegral integral;
  private final double entry;
  private final double entrySaturation;
  private final double entryBracket;
  private final double entryIntegral;

  /**
   * The constants of the curves.
   *
   * @param residual thr
   * @param saturated ths
   * @param alpha in 1/m
   * @param n above 1
   * @param conductivity Ks, in m/s
   * @param specificStorage Ss, in 1/m
   * @param connectivity l; Mualem's is 0.5
   * @param airEntry the suction up to which the medium stays saturated, in m; zero or more
   */
  public record Parameters(
      double residual,
      double saturated,
      double alpha,
      double n,
      double conductivity,
      double specificStorage,
      double connectivity,
      double airEntry) {}

  public VanGenuchten(Parameters parameters) {
    this.parameters = parameters;
    m = 1 - 1 / parameters.n();
    integral = new SaturationIntegral(parameters.n());
    entry = parameters.alpha() * parameters.airEntry();
    double power = Math.pow(entry, parameters.n());
    entrySaturation = Math.pow(1 + power, -m);
    entryBracket = 1 - Math.pow(power / (1 + power), m);
    entryIntegral = entry > 0 ? integral.at(entry, Math.log(power)) : 0;
  }

  /** The classical curves: Mualem's connectivity, and no air-entry suction. */
  public static VanGenuchten of(
      double residual, double saturated, double alpha, double n, double ks, double storage) {
    return new VanGenuchten(new Parameters(residual, saturated, alpha, n, ks, storage, 0.5, 0));
  }

  public Parameters parameters() {
    return parameters;
  }

  @Override
  public void evaluate(double psi, MediumValues out) {
    Parameters p = parameters;
    double x = -p.alpha() * psi;
    if (x <= entry + WET) {
      out.content = p.saturated();
      out.stored = p.saturated() + p.specificStorage() * psi;
      out.capacity = p.specificStorage();
      out.conductivity = p.conductivity();
      out.conductivitySlope = 0;
      return;
    }
    double logX = Math.log(x);
    double rising = Math.exp((p.n() - 1) * logX);
    double power = rising * x;
    double plain = Math.exp(-m * Math.log(1 + power));
    double drained = rising * plain; // (1 - Se^(1/m))^m
    double bracket = power < DRY ? 1 - drained : -Math.expm1(-m * Math.log1p(1 / power));
    double saturation = plain / entrySaturation;
    double rate = p.alpha() * (p.n() - 1) / (1 + power);
    double logSlope = rate * rising; // d(ln Se)/dpsi
    double range = p.saturated() - p.residual();
    out.content = p.residual() + range * saturation;
    out.stored = out.content;
    out.capacity = range * saturation * logSlope;
    if (p.specificStorage() > 0) {
      double area = entry + (integral.at(x, p.n() * logX) - entryIntegral) / entrySaturation;
      double compression = p.specificStorage() / p.saturated();
      out.stored += compression * (p.residual() * psi - range * area / p.alpha());
      out.capacity += compression * out.content;
    }
    double l = p.connectivity();
    double tortuosity = l == 0.5 ? Math.sqrt(saturation) : Math.pow(saturation, l);
    double factor = p.conductivity() * tortuosity * bracket / (entryBracket * entryBracket);
    out.conductivity = factor * bracket;
    out.conductivitySlope = factor * (l * logSlope * bracket + 2 * rate * drained / x);
  }

  /** The pressure head at a water content above the residual one. */
  public double headAt(double content) {
    Parameters p = parameters;
    double saturation = (content - p.residual()) / (p.saturated() - p.residual());
    double plain = Math.min(saturation, 1) * entrySaturation;
    return -Math.pow(Math.expm1(-Math.log(plain) / m), 1 / p.n()) / p.alpha();
  }
}
