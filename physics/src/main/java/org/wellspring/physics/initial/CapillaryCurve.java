package org.wellspring.physics.initial;

import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * One cell's capillary pressure against the saturation of water or of gas, read backwards. Scratch:
 * each thread keeps its own.
 */
final class CapillaryCurve {
  private static final int MAX_ITERATIONS = 100;
  private static final double TOLERANCE = 1e-13;

  private final SaturationFunctions curves;
  private final boolean ofGas;
  private final SaturationValues values = new SaturationValues();
  private int cell;
  private double min;
  private double max;
  private double pcAtMin;
  private double pcAtMax;
  private double factor = 1;
  private double lastRoot;

  /** The curve pcow(Sw), which falls, or pcgo(Sg), which rises. */
  CapillaryCurve(SaturationFunctions curves, Phase phase) {
    this.curves = curves;
    ofGas = phase == Phase.GAS;
  }

  /** Moves to an active cell. */
  void load(int activeCell) {
    cell = activeCell;
    min = ofGas ? curves.minGas(cell) : curves.minWater(cell);
    max = ofGas ? curves.maxGas(cell) : curves.maxWater(cell);
    scale(1);
  }

  /** Makes the curve this multiple of the cell's own. */
  void scale(double multiple) {
    factor = multiple;
    pcAtMin = pc(min);
    pcAtMax = pc(max);
  }

  double pc(double saturation) {
    if (ofGas) {
      curves.evaluate(cell, Math.min(curves.minWater(cell), 1 - saturation), saturation, values);
      return factor * values.pcgo;
    }
    curves.evaluate(cell, saturation, 0, values);
    return factor * values.pcow;
  }

  /** The nearest capillary pressure that the curve reaches. */
  double limit(double pc) {
    return Math.max(Math.min(pcAtMin, pcAtMax), Math.min(Math.max(pcAtMin, pcAtMax), pc));
  }

  double min() {
    return min;
  }

  double max() {
    return max;
  }

  double pcAtMin() {
    return pcAtMin;
  }

  double pcAtMax() {
    return pcAtMax;
  }

  boolean isFlat() {
    return pcAtMin == pcAtMax;
  }

  /** The saturation at a capillary pressure; on a flat curve, on that side of the contact. */
  double saturation(double pc, boolean aboveContact) {
    if (isFlat()) {
      return aboveContact == ofGas ? max : min;
    }
    double reached = limit(pc);
    return reached == pcAtMin ? min : reached == pcAtMax ? max : invert(pc);
  }

  /** Newton's method inside a shrinking bracket: exact once it is on the right table segment. */
  private double invert(double target) {
    double low = min;
    double high = max;
    double s = lastRoot;
    for (int iteration = 0; iteration < MAX_ITERATIONS && high - low > TOLERANCE; iteration++) {
      if (!(s > low && s < high)) {
        s = 0.5 * (low + high);
      }
      double excess = pc(s) - target;
      double change = -excess / (factor * (ofGas ? values.pcgoByGas : values.pcowByWater));
      if (Math.abs(change) < TOLERANCE) {
        lastRoot = s;
        return s;
      }
      if ((excess > 0) == ofGas) {
        high = s;
      } else {
        low = s;
      }
      s += change;
    }
    return 0.5 * (low + high);
  }
}
