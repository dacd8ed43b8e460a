package org.wellspring.physics.network;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A stretch of conduit with one concentration and one source, directed with the flow.
 *
 * @param from the joint at its start; the network's nodes are the first joints
 * @param rate the volume rate, zero in a dead end
 */
public record Piece(
    int from, int to, Vector3D start, Vector3D end, double radius, double rate, double pressure) {
  public double length() {
    return start.distance(end);
  }

  public double volume() {
    return Math.PI * radius * radius * length();
  }

  public double wallArea() {
    return 2 * Math.PI * radius * length();
  }

  /** The point of the axis at a share of the length. */
  public Vector3D at(double share) {
    return new Vector3D(1 - share, start, share, end);
  }

  Vector3D direction() {
    return end.subtract(start).normalize();
  }

  /** The distance of a point from the axis. */
  public double distance(Vector3D point) {
    double share = point.subtract(start).dotProduct(direction()) / length();
    return point.distance(at(Math.max(0, Math.min(1, share))));
  }
}
