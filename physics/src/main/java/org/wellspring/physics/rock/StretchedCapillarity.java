package org.wellspring.physics.rock;

import org.wellspring.physics.grid.Picks;

/** Other curves, with the oil-water capillary pressure of each cell multiplied by a factor. */
record StretchedCapillarity(SaturationFunctions curves, double[] factors)
    implements SaturationFunctions {
  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    curves.evaluate(cell, waterSaturation, gasSaturation, out);
    out.pcow *= factors[cell];
    out.pcowByWater *= factors[cell];
  }

  @Override
  public double minWater(int cell) {
    return curves.minWater(cell);
  }

  @Override
  public double maxWater(int cell) {
    return curves.maxWater(cell);
  }

  @Override
  public double minGas(int cell) {
    return curves.minGas(cell);
  }

  @Override
  public double maxGas(int cell) {
    return curves.maxGas(cell);
  }

  @Override
  public int region(int cell) {
    return curves.region(cell);
  }

  @Override
  public boolean hasCapillarity() {
    return curves.hasCapillarity();
  }

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new StretchedCapillarity(curves.restrictedTo(cells), Picks.of(factors, 1, cells));
  }
}
