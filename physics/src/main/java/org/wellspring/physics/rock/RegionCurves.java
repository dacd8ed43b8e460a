package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.List;

/** Curves that are the same throughout each region. A subclass evaluates one set of phases. */
public abstract sealed class RegionCurves implements SaturationFunctions
    permits OilWaterCurves, OilGasCurves, GasWaterCurves, ThreePhaseCurves {
  private final RockType[] types;
  private final int[] regionOfCell;

  RegionCurves(RockType[] types, int[] regionOfCell) {
    this.types = types;
    this.regionOfCell = regionOfCell;
  }

  /** The curves of a case with two or three phases. */
  public static RegionCurves of(PhaseSystem system, List<RockType> types, int[] regionOfCell) {
    RockType[] byRegion = types.toArray(new RockType[0]);
    return switch (system) {
      case OIL_WATER -> new OilWaterCurves(byRegion, regionOfCell);
      case OIL_GAS -> new OilGasCurves(byRegion, regionOfCell);
      case GAS_WATER -> new GasWaterCurves(byRegion, regionOfCell);
      case THREE_PHASE -> new ThreePhaseCurves(byRegion, regionOfCell);
    };
  }

  final RockType type(int cell) {
    return types[regionOfCell[cell]];
  }

  @Override
  public final double minWater(int cell) {
    return type(cell).connateWater();
  }

  @Override
  public final double maxWater(int cell) {
    return type(cell).waterPair().kr().lastSaturation();
  }

  @Override
  public final double minGas(int cell) {
    return type(cell).gasPair().kr().firstSaturation();
  }

  @Override
  public final double maxGas(int cell) {
    return Math.min(type(cell).gasPair().kr().lastSaturation(), 1 - minWater(cell));
  }

  @Override
  public final int region(int cell) {
    return regionOfCell[cell];
  }

  @Override
  public final boolean hasCapillarity() {
    return Arrays.stream(types).anyMatch(RockType::hasCapillarity);
  }
}
