package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.table.Table;

/**
 * Means of the heat kernel, exp(−r²/w²) / (√π w)³ with the width w = √(4 D t), and of its integral.
 */
public final class HeatKernel {
  /** The kernel is nothing beyond this many widths. */
  private static final double RANGE = 5;

  /** A cell narrower than this share of the width only adds its variance to the kernel's. */
  private static final double NARROW = 0.25;

  private static final int KNOTS = 8192;
  private static final double ROOT_PI = Math.sqrt(Math.PI);
  private static final Quadrature NEAR = Quadrature.gauss(1, 23);
  private static final Quadrature FAR = Quadrature.gauss(1, 5);
  private static final Table ERFC = tabulate();

  private HeatKernel() {}

  private static Table tabulate() {
    double[] knots = IntStream.rangeClosed(0, KNOTS).mapToDouble(k -> RANGE * k / KNOTS).toArray();
    return Table.clamped(
        knots, Arrays.stream(knots).map(x -> x < RANGE ? Erf.erfc(x) : 0).toArray());
  }

  private static double erfc(double x) {
    return x < 0 ? 2 - ERFC.at(0, -x) : ERFC.at(0, x);
  }

  /** Along one axis, the share of a cell's content in the cells 0, 1, 2, ... places away. */
  static double[] cellToCells(double edge, int count, double width) {
    double ratio = edge / width;
    double[] shares = new double[(int) Math.min(count, 2 + RANGE / ratio)];
    for (int k = 0; k < shares.length; k++) {
      shares[k] =
          ratio < NARROW / 10
              ? edge * density(k * edge, width * width + edge * edge / 3)
              : (k == 0 ? 1 : 0)
                  + (erfcIntegral((k + 1) * ratio)
                          + erfcIntegral(Math.abs(k - 1) * ratio)
                          - 2 * erfcIntegral(k * ratio))
                      / (2 * ratio);
    }
    return shares;
  }

  private static double erfcIntegral(double x) {
    return StrictMath.exp(-x * x) / ROOT_PI - x * Erf.erfc(x);
  }

  private static double density(double distance, double squaredWidth) {
    return StrictMath.exp(-distance * distance / squaredWidth)
        / (ROOT_PI * Math.sqrt(squaredWidth));
  }

  /** The shares of a run of cells along one axis. */
  record Spread(int first, double[] shares) {}

  /** Where solute goes from a point at a distance from the first cell's lower face. */
  static Spread pointToCells(double place, double edge, int count, double width) {
    int first = (int) Math.min(count, Math.max(0, (place - RANGE * width) / edge));
    int end = (int) Math.max(first, Math.min(count, (place + RANGE * width) / edge + 1));
    double[] shares = new double[end - first];
    for (int k = 0; k < shares.length; k++) {
      double low = (first + k) * edge - place;
      shares[k] =
          edge < NARROW * width
              ? edge * density(low + edge / 2, width * width + edge * edge / 6)
              : (erfc(low / width) - erfc((low + edge) / width)) / 2;
    }
    return new Spread(first, shares);
  }

  /**
   * Secomb's H: the rise at a target's wall from a unit source that has run for a time, in s/m3.
   */
  public static double rise(Piece source, Piece target, double diffusivity, double time) {
    return betweenPieces(source, target, Math.sqrt(4 * diffusivity * time))
        / (4 * Math.PI * diffusivity);
  }

  /** The mean of erfc(r/w) / r between the axis of a source and the wall of a target. */
  private static double betweenPieces(Piece source, Piece target, double width) {
    double length = source.length();
    double lengths = length + target.length();
    double apart = source.at(0.5).distance(target.at(0.5));
    if (apart - lengths / 2 > RANGE * width) {
      return 0;
    }
    Quadrature rule = apart < lengths ? NEAR : FAR;
    Vector3D direction = source.direction();
    double radius = Math.max(source.radius(), target.radius());
    double sum = 0;
    for (int k = 0; k < rule.size(); k++) {
      Vector3D offset = target.at(rule.points()[k][0]).subtract(source.start());
      double along = offset.dotProduct(direction);
      // Round a wall, a line inside it looks as if it lay on the axis, and one outside as from
      // there.
      double across = Math.max(radius, offset.subtract(along, direction).getNorm());
      sum += rule.weights()[k] * alongLine(-along, length - along, across, width, rule);
    }
    return sum / length;
  }

  /** With s = d sinh u, the integral of erfc(r/w) / r over s is that of erfc(d cosh(u) / w). */
  private static double alongLine(
      double from, double to, double distance, double width, Quadrature rule) {
    double low = FastMath.asinh(Math.max(from, -RANGE * width) / distance);
    double span = Math.max(0, FastMath.asinh(Math.min(to, RANGE * width) / distance) - low);
    double sum = 0;
    for (int k = 0; k < rule.size(); k++) {
      sum +=
          rule.weights()[k]
              * erfc(distance * FastMath.cosh(low + span * rule.points()[k][0]) / width);
    }
    return sum * span;
  }
}
