package org.wellspring.physics.rock;

import java.util.Arrays;
import java.util.List;

/** Curves that are the same throughout each region. Each kind evaluates one set of phases. */
public sealed interface RegionCurves extends SaturationFunctions
    permits OilWaterCurves, OilGasCurves, GasWaterCurves, ThreePhaseCurves {
  RockType[] types();

  int[] regionOfCell();

  /** The curves of a case with two or three phases. */
  static RegionCurves of(PhaseSystem system, List<RockType> types, int[] regionOfCell) {
    RockType[] byRegion = types.toArray(new RockType[0]);
    return switch (system) {
      case OIL_WATER -> new OilWaterCurves(byRegion, regionOfCell);
      case OIL_GAS -> new OilGasCurves(byRegion, regionOfCell);
      case GAS_WATER -> new GasWaterCurves(byRegion, regionOfCell);
      case THREE_PHASE -> new ThreePhaseCurves(byRegion, regionOfCell);
    };
  }

  default RockType type(int cell) {
    return types()[regionOfCell()[cell]];
  }

  @Override
  default double minWater(int cell) {
    return type(cell).connateWater();
  }

  @Override
  default double maxWater(int cell) {
    return type(cell).waterPair().kr().lastSaturation();
  }

  @Override
  default double minGas(int cell) {
    return type(cell).gasPair().kr().firstSaturation();
  }

  @Override
  default double maxGas(int cell) {
    return Math.min(type(cell).gasPair().kr().lastSaturation(), 1 - minWater(cell));
  }

  @Override
  default int region(int cell) {
    return regionOfCell()[cell];
  }

  @Override
  default boolean hasCapillarity() {
    return Arrays.stream(types()).anyMatch(RockType::hasCapillarity);
  }
}
