package org.wellspring.physics.initial;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Reservoir;

/** The saturations and the cell pressure at one depth in a cell. Scratch. */
final class DepthSampler {
  // A saturation this near its end counts as being there.
  private static final double AT_END = 1e-6;
  // In Pa; a smaller capillary pressure cannot sensibly be scaled up to a given one.
  private static final double LEAST_PC = 1;
  private static final int BISECTIONS = 50;

  double pressure;
  double water;
  double gas;

  /** The multiple of pcow that holds the given water here; NaN where none is called for. */
  double pcowFactor;

  private final EquilibriumRegion region;
  private final Fluid fluid;
  private final @Nullable CapillaryCurve waterCurve;
  private final @Nullable CapillaryCurve gasCurve;
  private final PhaseColumns columns;
  private double givenWater = Double.NaN;
  private double largestFactor;

  /** A sampler for a region between two depths, whose columns hold the fluids of one cell. */
  DepthSampler(
      Reservoir reservoir, EquilibriumRegion region, int firstCell, double top, double bottom) {
    this.region = region;
    fluid = reservoir.fluid();
    boolean wet = fluid.has(Phase.WATER) && fluid.phases().size() > 1;
    boolean capped = fluid.has(Phase.OIL) && fluid.has(Phase.GAS);
    waterCurve = wet ? new CapillaryCurve(reservoir.curves(), Phase.WATER) : null;
    gasCurve = capped ? new CapillaryCurve(reservoir.curves(), Phase.GAS) : null;
    load(firstCell);
    columns = new PhaseColumns(reservoir, region, firstCell, waterCurve, gasCurve, top, bottom);
  }

  /** Moves to an active cell. */
  void load(int cell) {
    givenWater = Double.NaN;
    if (waterCurve != null) {
      waterCurve.load(cell);
    }
    if (gasCurve != null) {
      gasCurve.load(cell);
    }
  }

  /** Sets the water saturation of the loaded cell, where its curve can be scaled to hold it. */
  void give(double saturation, double largestPc) {
    if (waterCurve != null && !waterCurve.isFlat()) {
      givenWater = Math.max(waterCurve.min(), Math.min(waterCurve.max(), saturation));
      largestFactor = largestPc / Math.abs(waterCurve.pcAtMin());
    }
  }

  void sample(double depth) {
    pcowFactor = Double.NaN;
    double waterPressure = columns.water(depth);
    double gasPressure = columns.gas(depth);
    pressure = columns.middle(depth);
    water = fluid.has(Phase.WATER) ? 1 : 0;
    if (waterCurve != null) {
      double pc = pressure - waterPressure;
      water =
          Double.isNaN(givenWater)
              ? waterCurve.saturation(pc, depth < region.waterContact().depth())
              : holdGivenWater(waterCurve, pc);
    }
    gas = fluid.has(Phase.OIL) ? 0 : 1 - water;
    // Where the middle phase cannot move, its pressure is whatever keeps the others at rest.
    if (gasCurve != null) {
      gas = gasCurve.saturation(gasPressure - pressure, depth < region.gasContact().depth());
      if (waterCurve != null && water + gas > 1) {
        if (!Double.isNaN(givenWater) && water == givenWater) {
          holdGivenWater(waterCurve, gasPressure - waterPressure);
        }
        water = waterAgainstGas(waterCurve, gasCurve, gasPressure - waterPressure);
        gas = 1 - water;
        pressure = gasPressure - gasCurve.pc(gas);
      } else if (gas > gasCurve.max() - AT_END && gas > 0) {
        pressure = gasPressure - gasCurve.pcAtMax();
      }
    }
    if (waterCurve != null && water > waterCurve.max() - AT_END) {
      pressure = waterPressure + waterCurve.pcAtMax();
    }
  }

  /**
   * Scales the curve to give a capillary pressure at the given water, and returns what it holds.
   */
  private double holdGivenWater(CapillaryCurve curve, double pc) {
    curve.scale(1);
    if (pc < 0) {
      return curve.max();
    }
    double unscaled = curve.pc(givenWater);
    if (unscaled <= LEAST_PC) {
      return givenWater;
    }
    pcowFactor = Math.min(pc / unscaled, largestFactor);
    curve.scale(pcowFactor);
    return pcowFactor < largestFactor ? givenWater : curve.saturation(pc, true);
  }

  /** Where the transition zones overlap there is no oil: pcow(Sw) + pcgo(1 - Sw) = pg - pw. */
  private static double waterAgainstGas(CapillaryCurve below, CapillaryCurve above, double pc) {
    double low = below.min();
    double high = below.max();
    if (below.pcAtMin() + above.pc(1 - low) <= pc) {
      return low;
    }
    if (below.pcAtMax() + above.pc(1 - high) >= pc) {
      return high;
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double s = 0.5 * (low + high);
      if (below.pc(s) + above.pc(1 - s) > pc) {
        low = s;
      } else {
        high = s;
      }
    }
    return 0.5 * (low + high);
  }
}
