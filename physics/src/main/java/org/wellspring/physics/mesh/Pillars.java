package org.wellspring.physics.mesh;

import java.util.function.DoubleConsumer;
import org.wellspring.physics.geometry.CornerPoints;

/**
 * The lines between which the columns of a grid stand. At any depth a column is a quadrilateral.
 */
final class Pillars {
  /** The share of a column's width by which round-off may put a point outside it. */
  private static final double MARGIN = 1e-9;

  private final int nx;

  // For each pillar: x and y at its first point, that point's depth, then dx/dz and dy/dz.
  private final double[] lines;

  Pillars(CornerPoints points) {
    nx = points.dimensions().nx();
    double[] ends = points.pillars();
    lines = new double[5 * (ends.length / 6)];
    for (int from = 0, to = 0; from < ends.length; from += 6, to += 5) {
      double height = ends[from + 5] - ends[from + 2];
      System.arraycopy(ends, from, lines, to, 3);
      lines[to + 3] = height == 0 ? 0 : (ends[from + 3] - ends[from]) / height;
      lines[to + 4] = height == 0 ? 0 : (ends[from + 4] - ends[from + 1]) / height;
    }
  }

  /**
   * A column's pillar; bit 0 of the corner is set on the side of higher i, and bit 1 of higher j.
   */
  int of(int column, int corner) {
    return column + column / nx + (corner & 1) + (nx + 1) * (corner >> 1);
  }

  double x(int pillar, double depth) {
    return lines[5 * pillar] + lines[5 * pillar + 3] * (depth - lines[5 * pillar + 2]);
  }

  double y(int pillar, double depth) {
    return lines[5 * pillar + 1] + lines[5 * pillar + 4] * (depth - lines[5 * pillar + 2]);
  }

  /** Whether a column holds a point. If so, {@code shares} is how far it is along i and along j. */
  boolean holds(int column, double x, double y, double depth, double[] shares) {
    int first = of(column, 0);
    double x0 = x(first, depth);
    double y0 = y(first, depth);
    // The point is at h = u e + v f + u v g from the first pillar, which is quadratic in v.
    double ex = x(first + 1, depth) - x0;
    double ey = y(first + 1, depth) - y0;
    double fx = x(first + nx + 1, depth) - x0;
    double fy = y(first + nx + 1, depth) - y0;
    double gx = x(first + nx + 2, depth) - x0 - ex - fx;
    double gy = y(first + nx + 2, depth) - y0 - ey - fy;
    double hx = x - x0;
    double hy = y - y0;
    double square = gx * fy - gy * fx;
    double linear = ex * fy - ey * fx + hx * gy - hy * gx;
    double constant = hx * ey - hy * ex;
    double pivot = pivot(square, linear, constant);
    for (int root = 0; root < 2; root++) {
      double v = root == 0 ? constant / pivot : pivot / square;
      if (v >= -MARGIN && v <= 1 + MARGIN) {
        double ax = ex + v * gx;
        double ay = ey + v * gy;
        double u = ((hx - v * fx) * ax + (hy - v * fy) * ay) / (ax * ax + ay * ay);
        if (u >= -MARGIN && u <= 1 + MARGIN) {
          shares[0] = u;
          shares[1] = v;
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Gives the shares of a leg, between 0 and 1, at which it meets the surface through two pillars.
   */
  void crossings(int one, int other, Point from, Point to, DoubleConsumer shares) {
    // The side s and the point p, both seen from the first pillar, are linear in the share.
    double sx = x(other, from.depth()) - x(one, from.depth());
    double sy = y(other, from.depth()) - y(one, from.depth());
    double px = from.x() - x(one, from.depth());
    double py = from.y() - y(one, from.depth());
    double dsx = x(other, to.depth()) - x(one, to.depth()) - sx;
    double dsy = y(other, to.depth()) - y(one, to.depth()) - sy;
    double dpx = to.x() - x(one, to.depth()) - px;
    double dpy = to.y() - y(one, to.depth()) - py;
    double square = dsx * dpy - dsy * dpx;
    double constant = sx * py - sy * px;
    double pivot = pivot(square, sx * dpy - sy * dpx + dsx * py - dsy * px, constant);
    for (double share : new double[] {constant / pivot, pivot / square}) {
      if (share > 0 && share < 1) {
        shares.accept(share);
      }
    }
  }

  /** The q for which the roots of a t^2 + b t + c are c / q and q / a, without cancellation. */
  private static double pivot(double a, double b, double c) {
    return -0.5 * (b + Math.copySign(Math.sqrt(b * b - 4 * a * c), b));
  }
}
