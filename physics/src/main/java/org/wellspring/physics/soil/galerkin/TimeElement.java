package org.wellspring.physics.soil.galerkin;

import org.wellspring.physics.polynomial.OrthonormalBasis;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.polynomial.RadauBasis;

/**
 * The polynomials of degree q on a step. They are held by their values at the Radau points, which
 * are also the points of the slab's quadrature.
 */
final class TimeElement {
  final RadauBasis basis;

  /** Legendre's polynomials up to degree q + 1, and a rule that is exact for their products. */
  final OrthonormalBasis legendre;

  final Quadrature finerRule;

  /** The factor on the water at point j in -∫ V v_i' dt + V(1) v_i(1), by i and j. */
  final double[][] change;

  TimeElement(int degree) {
    basis = new RadauBasis(degree);
    legendre = new OrthonormalBasis(1, degree + 1);
    finerRule = Quadrature.gauss(1, 2 * degree + 2);
    change = new double[degree + 1][degree + 1];
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        change[i][j] = -basis.weight(j) * basis.derivative(i, basis.point(j));
      }
    }
    change[degree][degree] += 1;
  }

  int size() {
    return basis.size();
  }

  /** The heads at a share of the step, from those at the points. */
  double[] interpolate(double[][] heads, double share) {
    double[] result = new double[heads[0].length];
    for (int point = 0; point < size(); point++) {
      double factor = basis.value(point, share);
      for (int i = 0; i < result.length; i++) {
        result[i] += factor * heads[point][i];
      }
    }
    return result;
  }
}
