package org.wellspring.physics.exchange;

import java.util.function.DoublePredicate;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * The saturations between which water or gas displaces what else a cell holds. Each is found when
 * first asked for; threads ask about different cells.
 */
final class MobileRanges {
  private static final int BISECTIONS = 45;

  private final SaturationFunctions curves;
  private final boolean hasOil;
  private final boolean hasGas;
  private final double[] waterSpan;
  private final double[] gasSpan;

  MobileRanges(Reservoir reservoir) {
    curves = reservoir.curves();
    hasOil = reservoir.fluid().has(Phase.OIL);
    hasGas = reservoir.fluid().has(Phase.GAS);
    waterSpan = new double[reservoir.grid().cellCount()];
    gasSpan = new double[hasGas ? waterSpan.length : 0];
  }

  double waterFill(int cell, double saturation) {
    double least = curves.minWater(cell);
    if (waterSpan[cell] == 0) {
      SaturationValues at = new SaturationValues();
      waterSpan[cell] =
          span(
              least,
              1,
              water -> {
                curves.evaluate(cell, water, hasGas && !hasOil ? 1 - water : 0, at);
                return at.kro + at.krg > 0;
              });
    }
    return share((saturation - least) / waterSpan[cell]);
  }

  double gasFill(int cell, double saturation) {
    if (!hasGas) {
      return 0;
    }
    if (!hasOil) {
      return 1 - waterFill(cell, 1 - saturation);
    }
    double least = curves.minGas(cell);
    if (gasSpan[cell] == 0) {
      SaturationValues at = new SaturationValues();
      double water = curves.minWater(cell);
      gasSpan[cell] =
          span(
              least,
              1 - water,
              gas -> {
                curves.evaluate(cell, water, gas, at);
                return at.kro > 0;
              });
    }
    return share((saturation - least) / gasSpan[cell]);
  }

  /** The distance from {@code from} to where the displaced phase stops flowing; above zero. */
  private static double span(double from, double to, DoublePredicate displacedFlows) {
    double low = from;
    double high = to;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = 0.5 * (low + high);
      if (displacedFlows.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return Math.max(high - from, 1e-9);
  }

  private static double share(double value) {
    return value < 0 ? 0 : value > 1 ? 1 : value;
  }
}
