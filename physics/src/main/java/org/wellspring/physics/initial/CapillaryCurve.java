package org.wellspring.physics.initial;

import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/** One cell's oil-water capillary pressure, read backwards. Scratch: each thread keeps its own. */
final class CapillaryCurve {
  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-13;

  private final SaturationFunctions curves;
  private final SaturationValues values = new SaturationValues();
  private int cell;
  private double minWater;
  private double maxWater;
  private double highestPc;
  private double lowestPc;
  private double lastRoot;

  CapillaryCurve(SaturationFunctions curves) {
    this.curves = curves;
  }

  /** Moves to an active cell. */
  void load(int activeCell) {
    cell = activeCell;
    minWater = curves.minWater(cell);
    maxWater = curves.maxWater(cell);
    highestPc = pc(minWater);
    lowestPc = pc(maxWater);
  }

  private double pc(double waterSaturation) {
    curves.evaluate(cell, waterSaturation, 0, values);
    return values.pcow;
  }

  /** The nearest capillary pressure that the curve reaches. */
  double limit(double pc) {
    return Math.max(lowestPc, Math.min(highestPc, pc));
  }

  double lowestPc() {
    return lowestPc;
  }

  double maxWater() {
    return maxWater;
  }

  /** The water saturation at a capillary pressure; on a flat curve, on that side of the contact. */
  double saturation(double pc, boolean aboveContact) {
    if (highestPc == lowestPc) {
      return aboveContact ? minWater : maxWater;
    }
    if (pc >= highestPc) {
      return minWater;
    }
    return pc <= lowestPc ? maxWater : invert(pc);
  }

  /** Newton's method inside a shrinking bracket: exact once it is on the right table segment. */
  private double invert(double target) {
    double low = minWater;
    double high = maxWater;
    double s = lastRoot;
    for (int iteration = 0; iteration < MAX_ITERATIONS && high - low > TOLERANCE; iteration++) {
      if (!(s > low && s < high)) {
        s = 0.5 * (low + high);
      }
      double excess = pc(s) - target;
      double change = -excess / values.pcowByWater;
      if (Math.abs(change) < TOLERANCE) {
        lastRoot = s;
        return s;
      }
      if (excess > 0) {
        low = s;
      } else {
        high = s;
      }
      s += change;
    }
    return 0.5 * (low + high);
  }
}
