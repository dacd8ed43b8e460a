package org.wellspring.physics.well;

import java.util.OptionalDouble;
import org.wellspring.physics.mesh.Point;

/**
 * The straight piece of a well that a completion stands for, in m, from the heel's side to the
 * toe's.
 *
 * @param multiplier of the connection factor, over the one that this shape and the rock give; empty
 *     where the user gave the factor, its Kh or its equivalent radius
 */
public record Perforation(
    Point from, Point to, double radius, double skin, OptionalDouble multiplier) {
  public double length() {
    return Math.hypot(Math.hypot(to.x() - from.x(), to.y() - from.y()), to.depth() - from.depth());
  }

  Perforation scaled(double factor) {
    return multiplier.isEmpty()
        ? this
        : new Perforation(
            from, to, radius, skin, OptionalDouble.of(factor * multiplier.getAsDouble()));
  }
}
