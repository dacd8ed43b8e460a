package org.wellspring.physics.singular;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A straight piece of line, in m; z is the depth. */
public record Line(Vector3D start, Vector3D direction, double length) {
  public static Line between(Vector3D start, Vector3D end) {
    return new Line(start, end.subtract(start).normalize(), start.distance(end));
  }

  public Vector3D at(double distance) {
    return start.add(distance, direction);
  }

  public Vector3D end() {
    return at(length);
  }

  /** The axial coordinate of a point, from the start. */
  double along(Vector3D point) {
    return (point.getX() - start.getX()) * direction.getX()
        + (point.getY() - start.getY()) * direction.getY()
        + (point.getZ() - start.getZ()) * direction.getZ();
  }

  /** The distance of a point from the endless line. */
  double across(Vector3D point) {
    return point.distance(at(along(point)));
  }

  public double distance(Vector3D point) {
    return point.distance(at(Math.max(0, Math.min(length, along(point)))));
  }

  /** The least distance to another piece. It is convex along this one, so thirds find it. */
  public double distance(Line other) {
    double low = 0;
    double high = length;
    for (int cut = 0; cut < 80; cut++) {
      double third = (high - low) / 3;
      if (other.distance(at(low + third)) < other.distance(at(high - third))) {
        high -= third;
      } else {
        low += third;
      }
    }
    return other.distance(at(low));
  }

  /** A unit vector at right angles to the line, which is level at the angle 0. */
  public Vector3D normal(double angle) {
    Vector3D level = Vector3D.PLUS_K.crossProduct(direction);
    Vector3D first = level.getNorm() < 1e-9 ? Vector3D.PLUS_I : level.normalize();
    return new Vector3D(
        StrictMath.cos(angle), first, StrictMath.sin(angle), direction.crossProduct(first));
  }
}
