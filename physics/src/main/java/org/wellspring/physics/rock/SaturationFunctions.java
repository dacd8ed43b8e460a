package org.wellspring.physics.rock;

/** Relative permeability and capillary pressure in each active cell. */
public interface SaturationFunctions {
  /**
   * Sets the values of the case's phases, and leaves the others as they are. At a knot, a
   * derivative is that of the segment above it.
   */
  void evaluate(int cell, double waterSaturation, double gasSaturation, SaturationValues out);

  /** The connate water saturation. */
  double minWater(int cell);

  /** The water saturation below the contact. */
  double maxWater(int cell);

  /** The gas saturation below the gas-oil contact. */
  double minGas(int cell);

  /** The gas saturation in the gas cap. */
  double maxGas(int cell);

  /** The index of the cell's curves; cells of one region have curves of the same shape. */
  int region(int cell);

  /** Whether any capillary pressure differs from zero. */
  boolean hasCapillarity();

  /** The curves of some cells, numbered in this order, with no data of any other cell. */
  SaturationFunctions restrictedTo(int[] cells);

  /** These curves with pcow multiplied by a factor for each active cell, as SWATINIT needs. */
  default SaturationFunctions withPcowFactors(double[] factors) {
    return new StretchedCapillarity(this, factors);
  }
}
