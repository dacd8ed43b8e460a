package org.wellspring.physics.geometry;

/** A side of a cell. The plus side faces the higher index, so {@code Z_PLUS} is the bottom. */
public enum Face {
  X_MINUS,
  X_PLUS,
  Y_MINUS,
  Y_PLUS,
  Z_MINUS,
  Z_PLUS;

  public static Face minus(Axis axis) {
    return switch (axis) {
      case X -> X_MINUS;
      case Y -> Y_MINUS;
      case Z -> Z_MINUS;
    };
  }

  public static Face plus(Axis axis) {
    return switch (axis) {
      case X -> X_PLUS;
      case Y -> Y_PLUS;
      case Z -> Z_PLUS;
    };
  }

  /** The axis that crosses this side. */
  public Axis axis() {
    return switch (this) {
      case X_MINUS, X_PLUS -> Axis.X;
      case Y_MINUS, Y_PLUS -> Axis.Y;
      case Z_MINUS, Z_PLUS -> Axis.Z;
    };
  }
}
