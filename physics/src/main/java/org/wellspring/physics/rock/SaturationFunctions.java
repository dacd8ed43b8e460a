package org.wellspring.physics.rock;

/** Relative permeability and capillary pressure in each active cell. */
public interface SaturationFunctions {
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
}
