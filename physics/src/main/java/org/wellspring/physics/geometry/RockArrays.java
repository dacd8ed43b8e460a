package org.wellspring.physics.geometry;

import java.util.Arrays;
import java.util.List;

/**
 * Rock properties of every cell, in natural order. Permeability is in m2.
 *
 * @param crossTerms the tensor's xy, xz and yz, which two-point fluxes leave out; empty for none
 */
public record RockArrays(
    double[] porosity,
    double[] netToGross,
    double[] permX,
    double[] permY,
    double[] permZ,
    List<double[]> crossTerms) {
  /** Rock whose principal directions are those of the grid. */
  public RockArrays(
      double[] porosity, double[] netToGross, double[] permX, double[] permY, double[] permZ) {
    this(porosity, netToGross, permX, permY, permZ, List.of());
  }

  /** The same rock, with one array for permeabilities that are equal. Change neither afterwards. */
  public RockArrays shared() {
    double[] y = Arrays.equals(permY, permX) ? permX : permY;
    double[] z = Arrays.equals(permZ, permX) ? permX : permZ;
    return new RockArrays(porosity, netToGross, permX, y, z, crossTerms);
  }

  public double[] permeability(Axis axis) {
    return switch (axis) {
      case X -> permX;
      case Y -> permY;
      case Z -> permZ;
    };
  }
}
