package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.grid.Picks;

/** Curves of any kinds, of which each active cell takes one set. */
public record CurveSets(SaturationFunctions[] sets, int[] setOfCell)
    implements SaturationFunctions {

  /** Each set has the same curves in all cells. */
  public CurveSets(List<SaturationFunctions> sets, int[] setOfCell) {
    this(sets.toArray(new SaturationFunctions[0]), setOfCell);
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

  @Override
  public SaturationFunctions restrictedTo(int[] cells) {
    return new CurveSets(
        Arrays.stream(sets).map(set -> set.restrictedTo(cells)).toList(),
        Picks.of(setOfCell, cells));
  }
}
