package org.wellspring.physics.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Curves for tests. Swco is 0.2, Swcr 0.3, Sowcr 0.25, Sgcr 0.05 and Sogcr 0.2. */
final class SampleRock {
  private SampleRock() {}

  static RockType type(PhaseSystem system) {
    double[] sw = {0.2, 0.3, 0.5, 0.75, 1};
    double[] sg = {0, 0.05, 0.3, 0.6, 0.8};
    Curve none = Curve.absent();
    CurvePair water =
        new CurvePair(
            new Curve(sw, new double[] {0, 0, 0.1, 0.4, 1}),
            system.hasOil() ? new Curve(sw, new double[] {0.9, 0.7, 0.2, 0, 0}) : none,
            new Curve(sw, new double[] {8, 5, 3, 1, 0}));
    CurvePair gas =
        new CurvePair(
            new Curve(sg, new double[] {0, 0, 0.2, 0.6, 0.8}),
            system.hasOil() ? new Curve(sg, new double[] {0.9, 0.6, 0.1, 0, 0}) : none,
            system.hasOil() ? new Curve(sg, new double[] {0, 1, 2, 4, 6}) : none);
    return new RockType(
        system.hasWater() ? water : CurvePair.absent(), system.hasGas() ? gas : CurvePair.absent());
  }

  static SaturationFunctions tabulated(PhaseSystem system) {
    return RegionCurves.of(system, List.of(type(system)), new int[1]);
  }

  static SaturationFunctions scaled(
      PhaseSystem system, boolean threePoint, Map<EndPoint, Double> points) {
    Map<EndPoint, double[]> arrays = new EnumMap<>(EndPoint.class);
    points.forEach(
        (point, value) -> {
          if (point.appliesTo(system)) {
            arrays.put(point, new double[] {value});
          }
        });
    return ScaledCurves.of(
        new CellEndPoints(system, List.of(type(system)), new int[1], arrays), threePoint);
  }

  static SaturationValues at(SaturationFunctions curves, double water, double gas) {
    SaturationValues values = new SaturationValues();
    curves.evaluate(0, water, gas, values);
    return values;
  }

  static double[] values(SaturationValues v) {
    return new double[] {v.krw, v.kro, v.krg, v.pcow, v.pcgo};
  }

  /** Compares every derivative with a forward difference. */
  static void assertDerivatives(SaturationFunctions curves, double water, double gas, double step) {
    SaturationValues v = at(curves, water, gas);
    double[][] exact = {
      {v.krwByWater, v.kroByWater, 0, v.pcowByWater, 0}, {0, v.kroByGas, v.krgByGas, 0, v.pcgoByGas}
    };
    double[][] moved = {
      values(at(curves, water + step, gas)), values(at(curves, water, gas + step))
    };
    for (int by = 0; by < 2; by++) {
      for (int value = 0; value < 5; value++) {
        assertThat((moved[by][value] - values(v)[value]) / step)
            .as("value %d by saturation %d at %s, %s", value, by, water, gas)
            .isCloseTo(exact[by][value], within(1e-4 + 1e-14 / step));
      }
    }
  }

  static void assertDerivativesEverywhere(SaturationFunctions curves) {
    Random random = new Random(3);
    for (int trial = 0; trial < 500; trial++) {
      assertDerivatives(curves, 1.1 * random.nextDouble(), random.nextDouble() - 0.05, 1e-8);
    }
  }
}
