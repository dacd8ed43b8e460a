package org.wellspring.physics.inflow;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Steady flow around a straight well in uniform rock. The stretch S = sqrt(kI) K^(-1/2) makes the
 * rock isotropic, and the bore an ellipse with the semi-axes a and b and the focus f in a plane z.
 * The map z = (w + f^2/w)/2 makes that the circle |w| = a + b. The kernel is the ring f &lt;= |w|
 * &lt;= outer.
 *
 * <p>A resistance is a fall in pressure from the well, in units of q mu / (2 pi {@link
 * #permeability}) for the rate q per length. Offsets are from a point of the axis.
 */
public final class Kernel {
  private final double meanPermeability;
  private final double wellRadius;
  private final double major;
  private final double minor;
  private final double focus;

  // Scalar products with these give Re z, Im z and the distance along the axis.
  private final Vector3D toReal;
  private final Vector3D toImaginary;
  private final Vector3D toAxial;

  // The offsets at which z is 1 and i.
  private final Vector3D real;
  private final Vector3D imaginary;

  /** For a positive definite permeability in m2, and a well's direction and radius in m. */
  public Kernel(RealMatrix permeability, Vector3D direction, double wellRadius) {
    this.wellRadius = wellRadius;
    double scale = permeability.getTrace();
    EigenDecomposition rock = decompose(permeability.scalarMultiply(1 / scale));
    double mean = Math.cbrt(rock.getDeterminant());
    meanPermeability = scale * mean;
    RealMatrix shrink = rock.getSquareRoot().scalarMultiply(1 / Math.sqrt(mean));
    RealMatrix stretch = MatrixUtils.inverse(shrink);
    Vector3D axis = direction.normalize();
    RealMatrix column = MatrixUtils.createColumnRealMatrix(axis.toArray());
    RealMatrix across =
        MatrixUtils.createRealIdentityMatrix(3).subtract(column.multiply(column.transpose()));
    EigenDecomposition bore = decompose(shrink.multiply(across).multiply(shrink));
    major = wellRadius / Math.sqrt(bore.getRealEigenvalue(1));
    minor = wellRadius / Math.sqrt(bore.getRealEigenvalue(0));
    focus = Math.sqrt(major * major - minor * minor);
    Vector3D first = new Vector3D(bore.getEigenvector(1).toArray());
    Vector3D second = new Vector3D(bore.getEigenvector(0).toArray());
    toReal = times(stretch, first);
    toImaginary = times(stretch, second);
    real = times(shrink, first);
    imaginary = times(shrink, second);
    Vector3D stretched = times(stretch, axis);
    toAxial = times(stretch, stretched).scalarMultiply(1 / stretched.getNormSq());
  }

  /** Eigenvalues fall. Round-off must not hide that the matrix is symmetric. */
  private static EigenDecomposition decompose(RealMatrix matrix) {
    return new EigenDecomposition(matrix.add(matrix.transpose()).scalarMultiply(0.5));
  }

  private static Vector3D times(RealMatrix matrix, Vector3D vector) {
    return new Vector3D(matrix.operate(vector.toArray()));
  }

  /** The semi-axis a, in m. */
  public double major() {
    return major;
  }

  /** The semi-axis b, in m. */
  public double minor() {
    return minor;
  }

  /** Zeta: a cross-section's area in the plane z over its true one. */
  public double areaRatio() {
    return major * minor / (wellRadius * wellRadius);
  }

  /** The permeability across the well, kI / zeta, in m2. */
  public double permeability() {
    return meanPermeability / areaRatio();
  }

  /**
   * The outer |w| of the kernel whose true cross-section has the area of a circle of this radius.
   */
  public double outerOf(double radius) {
    double half = 2 * areaRatio() * radius * radius;
    return Math.sqrt(half + Math.hypot(half, focus * focus));
  }

  /** The inverse of {@link #outerOf}. */
  public double radiusOf(double outer) {
    return 0.5 * Math.sqrt((outer * outer - Math.pow(focus * focus / outer, 2)) / areaRatio());
  }

  /** The radius of the kernel that reaches an offset, if that is far beyond the bore. */
  double reach(Vector3D offset) {
    return plane(offset).abs() / Math.sqrt(areaRatio());
  }

  /** How far along the axis the cross-section through an offset lies, in m. */
  double along(Vector3D offset) {
    return toAxial.dotProduct(offset);
  }

  private Complex plane(Vector3D offset) {
    return new Complex(toReal.dotProduct(offset), toImaginary.dotProduct(offset));
  }

  /** |w|. The root of z^2 - f^2 in one piece would take the wrong branch for Re z &lt; 0. */
  double modulus(Vector3D offset) {
    Complex z = plane(offset);
    return z.add(z.subtract(focus).sqrt().multiply(z.add(focus).sqrt())).abs();
  }

  /** The true resistance from the bore to an offset; negative within the bore. */
  public double resistance(Vector3D offset) {
    return Math.log(modulus(offset) / (major + minor));
  }

  /** The resistance to an offset in the pressure that a kernel smooths. */
  public double smoothedResistance(Vector3D offset, double outer) {
    double modulus = modulus(offset);
    double within = Math.max(focus, Math.min(outer, modulus));
    double ring = outer * outer - focus * focus;
    double hole = focus > 0 ? focus * focus * Math.log(within / outer) : 0;
    return (0.5 * (within * within - outer * outer) - hole) / ring
        + Math.log(Math.max(modulus, outer) / (major + minor));
  }

  /** 1 / Xi: the smoothed resistance to the axis. */
  public double axisResistance(double outer) {
    return smoothedResistance(Vector3D.ZERO, outer);
  }

  /**
   * A point of a kernel's cross-section.
   *
   * @param share of the ring's area that lies within the point's |w|
   * @param cosine of the argument of w
   */
  public Vector3D offset(double outer, double share, double cosine, double sine) {
    double modulus = Math.sqrt(focus * focus + share * (outer * outer - focus * focus));
    double mirrored = focus * focus / modulus;
    double re = 0.5 * (modulus + mirrored) * cosine;
    double im = 0.5 * (modulus - mirrored) * sine;
    return real.scalarMultiply(re).add(im, imaginary);
  }
}
