package org.wellspring.physics.polynomial;

import java.util.Arrays;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;

/**
 * Lagrange's polynomials on the Radau points of [0, 1], the last of which is 1. As a quadrature
 * rule, the points are exact up to twice the degree.
 */
public final class RadauBasis {
  private final double[] points;
  private final double[] weights;
  private final PolynomialFunction[] functions;

  public RadauBasis(int degree) {
    points = new double[degree + 1];
    if (degree > 0) {
      double[] jacobi = PolynomialsUtils.createJacobiPolynomial(degree, 1, 0).getCoefficients();
      var roots = new LaguerreSolver(1e-15, 1e-15).solveAllComplex(jacobi, 0);
      Arrays.setAll(points, at -> at < degree ? (1 + roots[at].getReal()) / 2 : 1);
    }
    points[degree] = 1;
    Arrays.sort(points);
    functions = new PolynomialFunction[degree + 1];
    weights = new double[degree + 1];
    for (int i = 0; i <= degree; i++) {
      functions[i] = lagrange(points, i);
      double[] coefficients = functions[i].getCoefficients();
      for (int power = 0; power < coefficients.length; power++) {
        weights[i] += coefficients[power] / (power + 1);
      }
    }
  }

  private static PolynomialFunction lagrange(double[] points, int own) {
    PolynomialFunction product = new PolynomialFunction(new double[] {1});
    for (int other = 0; other < points.length; other++) {
      if (other != own) {
        double gap = points[own] - points[other];
        product =
            product.multiply(new PolynomialFunction(new double[] {-points[other] / gap, 1 / gap}));
      }
    }
    return product;
  }

  public int size() {
    return points.length;
  }

  public double point(int index) {
    return points[index];
  }

  public double weight(int index) {
    return weights[index];
  }

  public double value(int index, double at) {
    return functions[index].value(at);
  }

  public double derivative(int index, double at) {
    return functions[index].polynomialDerivative().value(at);
  }
}
