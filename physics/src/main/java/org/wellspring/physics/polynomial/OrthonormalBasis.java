package org.wellspring.physics.polynomial;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The polynomials up to a degree on the reference simplex of {@link Quadrature}, orthonormal in the
 * mean. They are ordered by degree, so the first is 1 and a basis starts with every lower one.
 */
public final class OrthonormalBasis {
  private final int dimension;
  private final int degree;

  /** The powers of x and y in each monomial, which are measured from the centroid. */
  private final int[][] powers;

  /** Each function's multiples of the monomials up to its own. */
  private final double[][] coefficients;

  public OrthonormalBasis(int dimension, int degree) {
    this.dimension = dimension;
    this.degree = degree;
    powers = new int[size(dimension, degree)][];
    int next = 0;
    for (int total = 0; total <= degree; total++) {
      for (int y = 0; y <= (dimension == 1 ? 0 : total); y++) {
        powers[next++] = new int[] {total - y, y};
      }
    }
    coefficients = orthonormalise();
  }

  /** The number of polynomials up to a degree. */
  public static int size(int dimension, int degree) {
    return dimension == 1 ? degree + 1 : (degree + 1) * (degree + 2) / 2;
  }

  public int size() {
    return powers.length;
  }

  public double[] values(double[] point) {
    return combine(monomials(point, -1));
  }

  public double[] derivatives(double[] point, int axis) {
    return combine(monomials(point, axis));
  }

  /** The mean of the products of the gradients of every two functions. */
  public DMatrixRMaj stiffness() {
    Quadrature rule = Quadrature.gauss(dimension, 2 * degree);
    DMatrixRMaj sum = new DMatrixRMaj(size(), size());
    for (int at = 0; at < rule.size(); at++) {
      for (int axis = 0; axis < dimension; axis++) {
        DMatrixRMaj slopes = new DMatrixRMaj(derivatives(rule.points()[at], axis));
        CommonOps_DDRM.multAddTransB(rule.weights()[at], slopes, slopes, sum);
      }
    }
    return sum;
  }

  /** With the weighted samples of the monomials as Q R, the functions are the columns of R⁻¹. */
  private double[][] orthonormalise() {
    Quadrature rule = Quadrature.gauss(dimension, 2 * degree);
    DMatrixRMaj samples = new DMatrixRMaj(rule.size(), size());
    for (int at = 0; at < rule.size(); at++) {
      double[] monomials = monomials(rule.points()[at], -1);
      for (int i = 0; i < size(); i++) {
        samples.set(at, i, Math.sqrt(rule.weights()[at]) * monomials[i]);
      }
    }
    QRDecomposition<DMatrixRMaj> factors = DecompositionFactory_DDRM.qr();
    factors.decompose(samples);
    DMatrixRMaj inverse = factors.getR(null, true);
    CommonOps_DDRM.invert(inverse);
    double[][] rows = new double[size()][];
    for (int i = 0; i < size(); i++) {
      rows[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        rows[i][j] = Math.signum(inverse.get(i, i)) * inverse.get(j, i);
      }
    }
    rows[0][0] = 1;
    return rows;
  }

  /** The monomials, or their derivatives along an axis that is not negative. */
  private double[] monomials(double[] point, int axis) {
    double[] result = new double[size()];
    for (int i = 0; i < result.length; i++) {
      double product = axis < 0 ? 1 : powers[i][axis];
      for (int along = 0; along < dimension; along++) {
        double offset = point[along] - 1.0 / (dimension + 1);
        for (int k = along == axis ? 1 : 0; k < powers[i][along]; k++) {
          product *= offset;
        }
      }
      result[i] = product;
    }
    return result;
  }

  private double[] combine(double[] monomials) {
    for (int i = monomials.length - 1; i >= 0; i--) {
      double sum = 0;
      for (int j = 0; j <= i; j++) {
        sum += coefficients[i][j] * monomials[j];
      }
      monomials[i] = sum;
    }
    return monomials;
  }
}
