package org.wellspring.physics.choice;

import java.util.function.ToDoubleFunction;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/** The water saturations between which both water and oil flow. */
public record MobileRange(double least, double most) {
  private static final int BISECTIONS = 60;

  public static MobileRange of(SaturationFunctions curves, int cell) {
    return new MobileRange(
        stop(curves, cell, 0, values -> values.krw), stop(curves, cell, 1, values -> values.kro));
  }

  /** Where a relative permeability vanishes on the way to an end, or else that end. */
  private static double stop(
      SaturationFunctions curves, int cell, double end, ToDoubleFunction<SaturationValues> kr) {
    SaturationValues values = new SaturationValues();
    double still = end;
    double flowing = 1 - end;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (still + flowing);
      curves.evaluate(cell, middle, 0, values);
      if (kr.applyAsDouble(values) > 0) {
        flowing = middle;
      } else {
        still = middle;
      }
    }
    return still;
  }

  public double middle() {
    return 0.5 * (least + most);
  }
}
