package org.wellspring.physics.mesh;

import org.wellspring.physics.geometry.Axis;

/** A place, in m; depth is positive down. */
public record Point(double x, double y, double depth) {
  public double along(Axis axis) {
    return switch (axis) {
      case X -> x;
      case Y -> y;
      case Z -> depth;
    };
  }

  public double distanceTo(Point other) {
    return Math.hypot(Math.hypot(other.x - x, other.y - y), other.depth - depth);
  }

  /** This point moved by a multiple of a vector. */
  public Point plus(double times, Point vector) {
    return new Point(x + times * vector.x, y + times * vector.y, depth + times * vector.depth);
  }

  /** The point at a share of the way to another. */
  public Point towards(Point other, double share) {
    return new Point(
        x + share * (other.x - x),
        y + share * (other.y - y),
        depth + share * (other.depth - depth));
  }
}
