package org.wellspring.physics.geometry;

/** Rock properties of every cell, in natural order. Permeability is in m2. */
public record RockArrays(
    double[] porosity, double[] netToGross, double[] permX, double[] permY, double[] permZ) {
  public double[] permeability(Axis axis) {
    return switch (axis) {
      case X -> permX;
      case Y -> permY;
      case Z -> permZ;
    };
  }
}
