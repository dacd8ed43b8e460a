package org.wellspring.physics.ninepoint;

import org.jspecify.annotations.Nullable;

/**
 * A nine-point scheme (Laurent, Flauraud, Preux, Tran and Berthon 2021).
 *
 * @param given null for the thetas that spread a front most evenly on each block of cells
 */
public record NinePoint(Variant variant, @Nullable Theta given) {
  public static final NinePoint DEFAULT = new NinePoint(Variant.TWO_PARAMETERS, null);

  /** Beyond this ratio of a cell's sides, 9P2s turns its design angle to keep theta below 1/4. */
  private static final double LONGEST = 3.5;

  /** What a diagonal carries. */
  public enum Variant {
    /** 9P1s: the flux of its own drop and mobility. */
    ONE_PARAMETER,
    /** 9P2s: shares of the two-point fluxes around it. */
    TWO_PARAMETERS
  }

  /** The shares of the flow along x and along y that take each diagonal. */
  public record Theta(double x, double y) {}

  /** Those for cells with z = dy / dx. */
  Theta theta(double z) {
    if (given != null) {
      return given;
    }
    if (variant == Variant.ONE_PARAMETER) {
      double theta = ((1 + z) / Math.sqrt(1 + z * z) - 1) / 4;
      return new Theta(theta, theta);
    }
    // The tangent of the direction in which the smearing is made ideal
    double o = z < 1 / LONGEST ? LONGEST * z : z > LONGEST ? z / LONGEST : 1;
    double x = (Math.sqrt(1 + o * o) * (1 + z * o * o) - 1 - z * o * o * o) / (8 * z * o);
    return new Theta(x, x * z / o);
  }
}
