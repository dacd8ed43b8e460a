package org.wellspring.physics.tracking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The wet part of a cell, taken as the unit square: what a straight line cuts off.
 *
 * @param normal its parts along the two axes, from wet to dry
 */
record Shape(double[] normal, double fraction) {
  /** A neighbour with less than this share counts as empty. */
  private static final double EMPTY = 1e-6;

  /**
   * Lötstedt's (1982) triangles and trapezoids.
   *
   * @param block the wet shares of three by three cells, the first axis fastest
   */
  static Shape of(double[] block, double exponent) {
    // Looking at the scarcer side treats the two fluids alike.
    boolean swapped = block[4] > 0.5;
    double[] scarce = swapped ? complement(block) : block;
    double sign = swapped ? -1 : 1;
    double[] normal = triangle(scarce, exponent, sign);
    if (normal == null) {
      normal = triangle(complement(scarce), exponent, -sign);
    }
    return new Shape(normal == null ? trapezoid(scarce, exponent, sign) : normal, block[4]);
  }

  private static double[] complement(double[] block) {
    double[] other = new double[block.length];
    Arrays.setAll(other, at -> 1 - block[at]);
    return other;
  }

  /** In a corner whose two neighbours hold some, if the three cells opposite hold none. */
  private static double @Nullable [] triangle(double[] block, double exponent, double sign) {
    for (int i = -1; i <= 1; i += 2) {
      for (int j = -1; j <= 1; j += 2) {
        double beside = block[4 + i];
        double below = block[4 + 3 * j];
        double opposite = block[4 - i] + block[4 - 3 * j] + block[4 - i - 3 * j];
        if (beside > EMPTY && below > EMPTY && opposite <= EMPTY) {
          double baseOverHeight = StrictMath.pow(below / beside, exponent);
          return new double[] {-i * sign, -j * sign * baseOverHeight};
        }
      }
    }
    return null;
  }

  /** On the fuller side of the axis along which the neighbours differ more. */
  private static double[] trapezoid(double[] block, double exponent, double sign) {
    double first = block[3] - block[5];
    double second = block[1] - block[7];
    if (Math.abs(first) >= Math.abs(second)) {
      double tilt = tilt(block[4], block[1], block[7], exponent);
      return new double[] {first >= 0 ? sign : -sign, sign * tilt};
    }
    double tilt = tilt(block[4], block[3], block[5], exponent);
    return new double[] {sign * tilt, second >= 0 ? sign : -sign};
  }

  /** The near edge less the far one, which are as (near/far)^z. The area is at most a half. */
  private static double tilt(double area, double near, double far, double exponent) {
    double larger = Math.max(near, far);
    double ratio = larger > EMPTY ? StrictMath.pow(Math.min(near, far) / larger, exponent) : 1;
    return Math.copySign(2 * area * (1 - ratio) / (1 + ratio), near - far);
  }

  /** The wet share of the strip of some width along a side. */
  double strip(int side, double width) {
    double along = Math.abs(normal[side / 2]);
    double across = Math.abs(normal[1 - side / 2]);
    boolean dryEnd = (side % 2 == 1) == (normal[side / 2] > 0);
    double reach = reach(Math.min(along, across), Math.max(along, across));
    return area(along * width, across, dryEnd ? reach - along * (1 - width) : reach);
  }

  /** The c at which low x + high y = c cuts off the fraction. */
  private double reach(double low, double high) {
    double corner = low / (2 * high);
    if (fraction < corner) {
      return Math.sqrt(2 * low * high * fraction);
    }
    return fraction <= 1 - corner
        ? high * fraction + low / 2
        : low + high - Math.sqrt(2 * low * high * (1 - fraction));
  }

  /** The share of the unit square where a x + b y is below c. */
  private static double area(double a, double b, double c) {
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    double rest = low + high - c;
    if (c <= 0 || rest <= 0) {
      return c <= 0 ? 0 : 1;
    }
    if (c < low) {
      return c * c / (2 * low * high);
    }
    return c <= high ? (c - low / 2) / high : 1 - rest * rest / (2 * low * high);
  }
}
