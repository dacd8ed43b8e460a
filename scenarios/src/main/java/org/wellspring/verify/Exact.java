package org.wellspring.verify;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.wellspring.physics.laplace.BesselK;

/** Exact solutions, which owe nothing to the solvers. Floods have krw = x^2, kro = (1 - x)^2. */
public final class Exact {
  private static final int EVALUATIONS = 100_000;

  private Exact() {}

  /**
   * Welge (1952): the outlet has f' = 1 / PVI, and the mean saturation is S + (1 - f) PVI.
   *
   * @param ratio the viscosity of oil over that of water
   * @param movable the range of saturations in which both phases flow
   * @param injected pore volumes of water
   * @return pore volumes of oil produced
   */
  public static double welgeRecovery(double ratio, double movable, double injected) {
    double front = 1 / Math.sqrt(1 + ratio);
    if (injected * slope(front, ratio) <= movable) {
      return injected;
    }
    double outlet = root(x -> injected * slope(x, ratio) - movable, front);
    return movable * outlet + (1 - fractionalFlow(outlet, ratio)) * injected;
  }

  /** One implicit upwind step into oil: S + n PVI (f(S) - f(S upstream)) = 0 in each of n cells. */
  static double[] implicitStep(double ratio, int cells, double injected) {
    double[] saturation = new double[cells];
    for (int cell = 0; cell < cells; cell++) {
      double inflow = cell == 0 ? 1 : fractionalFlow(saturation[cell - 1], ratio);
      saturation[cell] = root(s -> s + cells * injected * (fractionalFlow(s, ratio) - inflow), 0);
    }
    return saturation;
  }

  /**
   * Theis (1935): the drawdown q mu / (4 pi k h) E1(r^2 / (4 D t)) around a line sink, in SI.
   *
   * @param transmissibility k h / mu
   * @param diffusivity k / (porosity mu c)
   */
  public static double theisDrawdown(
      double rate, double transmissibility, double diffusivity, double radius, double time) {
    double u = radius * radius / (4 * diffusivity * time);
    // E1(u) is the integral of exp(-exp(y)) from ln u upwards.
    double integral =
        new IterativeLegendreGaussIntegrator(16, 1e-10, 1e-14)
            .integrate(EVALUATIONS, y -> Math.exp(-Math.exp(y)), Math.log(u), Math.log(u + 40));
    return rate / (4 * Math.PI * transmissibility) * integral;
  }

  /**
   * Van Everdingen and Hurst (1949): a transformed drawdown, with the wellbore's storage over 2 pi
   * (porosity c) h rw^2.
   */
  static DoubleUnaryOperator withStorage(DoubleUnaryOperator drawdown, double storage) {
    return s -> 1 / (1 / drawdown.applyAsDouble(s) + storage * s * s);
  }

  /**
   * Warren and Root (1963): the Laplace transform of the drawdown in a well at a constant rate,
   * with pressure in q mu / (2 pi k h) and time in (porosity c) mu rw^2 / k.
   *
   * @param omega the fractures' share of the storage
   * @param lambda shape factor x rw^2 x the permeability of the matrix over that of the fractures
   */
  static DoubleUnaryOperator warrenRoot(double omega, double lambda) {
    return s -> {
      double x = Math.sqrt(s * (omega * (1 - omega) * s + lambda) / ((1 - omega) * s + lambda));
      return BesselK.scaled(0, x) / (s * x * BesselK.scaled(1, x));
    };
  }

  static double fractionalFlow(double x, double ratio) {
    return x * x / mobility(x, ratio);
  }

  static double slope(double x, double ratio) {
    return 2 * x * (1 - x) / (ratio * Math.pow(mobility(x, ratio), 2));
  }

  private static double mobility(double x, double ratio) {
    return x * x + (1 - x) * (1 - x) / ratio;
  }

  static double root(UnivariateFunction function, double lowest) {
    return new BrentSolver(1e-13).solve(EVALUATIONS, function, lowest, 1);
  }
}
