package org.wellspring.physics.hyperbolic;

/**
 * A shock or a fan between two states. A shock's two speeds are equal.
 *
 * @param leftSpeed of the edge that borders the left state
 */
public record Wave(double left, double right, double leftSpeed, double rightSpeed) {
  static Wave shock(double left, double right, double speed) {
    return new Wave(left, right, speed, speed);
  }

  public boolean isShock() {
    return leftSpeed == rightSpeed;
  }
}
