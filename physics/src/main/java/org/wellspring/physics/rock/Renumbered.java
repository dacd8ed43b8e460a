package org.wellspring.physics.rock;

/** Other curves, for some of their cells. */
record Renumbered(SaturationFunctions curves, int[] cells) implements SaturationFunctions {
  @Override
  public void evaluate(int cell, double water, double gas, SaturationValues out) {
    curves.evaluate(cells[cell], water, gas, out);
  }

  @Override
  public double minWater(int cell) {
    return curves.minWater(cells[cell]);
  }

  @Override
  public double maxWater(int cell) {
    return curves.maxWater(cells[cell]);
  }

  @Override
  public double minGas(int cell) {
    return curves.minGas(cells[cell]);
  }

  @Override
  public double maxGas(int cell) {
    return curves.maxGas(cells[cell]);
  }

  @Override
  public int region(int cell) {
    return curves.region(cells[cell]);
  }

  @Override
  public boolean hasCapillarity() {
    return curves.hasCapillarity();
  }
}
