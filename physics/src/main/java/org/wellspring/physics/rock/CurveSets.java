package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.List;

/** Curves of any kinds, of which each active cell takes one set. */
public final class CurveSets implements SaturationFunctions {
  private final SaturationFunctions[] sets;
  private final int[] setOfCell;

  /** Each set has the same curves in all cells. */
  public CurveSets(List<SaturationFunctions> sets, int[] setOfCell) {
    this.sets = sets.toArray(new SaturationFunctions[0]);
    this.setOfCell = setOfCell;
  }

  @Override
  public void evaluate(
      int cell, double waterSaturation, double gasSaturation, SaturationValues out) {
    sets[setOfCell[cell]].evaluate(cell, waterSaturation, gasSaturation, out);
  }

  @Override
  public double minWater(int cell) {
    return sets[setOfCell[cell]].minWater(cell);
  }

  @Override
  public double maxWater(int cell) {
    return sets[setOfCell[cell]].maxWater(cell);
  }

  @Override
  public double minGas(int cell) {
    return sets[setOfCell[cell]].minGas(cell);
  }

  @Override
  public double maxGas(int cell) {
    return sets[setOfCell[cell]].maxGas(cell);
  }

  @Override
  public int region(int cell) {
    return setOfCell[cell];
  }

  @Override
  public boolean hasCapillarity() {
    return Arrays.stream(sets).anyMatch(SaturationFunctions::hasCapillarity);
  }
}
