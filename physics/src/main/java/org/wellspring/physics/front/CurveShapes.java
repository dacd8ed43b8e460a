package org.wellspring.physics.front;

import java.nio.DoubleBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.rock.CoreyCurves;
import org.wellspring.physics.rock.CurveSets;
import org.wellspring.physics.rock.RegionCurves;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/**
 * Sorts the cells by their curves, and knows the mobile range and the steepest slopes of each kind.
 * Scaled end points can make every cell a kind of its own, so slopes are sampled once and kept.
 */
final class CurveShapes {
  private static final int PROBES = 16;
  private static final int INTERVALS = 64;
  private static final int BISECTIONS = 52;

  /** An interval is halved while a fraction or a relative permeability changes by more... */
  private static final double RESOLUTION = 0.005;

  /** ...and it is wider than this. A step can overshoot a steeper stretch by about as much. */
  private static final double NARROWEST = 1e-4;

  /** Viscosity ratios are rounded to powers of exp(this), from that of the first cell. */
  private static final double RATIO_STEP = 0.05;

  /** Equal for cells with the same curves. */
  final int[] kind;

  /** Up to this saturation water stands still in a cell, and from the next on oil does. */
  final double[] lowest;

  final double[] highest;

  private final SaturationFunctions curves;
  private final double firstRatio;
  private final Map<Long, Stability.Slopes> sampled = new ConcurrentHashMap<>();

  CurveShapes(ReservoirState initial) {
    curves = initial.reservoir().curves();
    Flash phases = initial.read(0, initial.cursor()).flash;
    firstRatio = phases.water.fluidity / phases.oil.fluidity;
    int cells = initial.pressure().length;
    kind = new int[cells];
    lowest = new double[cells];
    highest = new double[cells];
    Map<DoubleBuffer, Integer> firstOfKind = new HashMap<>();
    for (int cell = 0; cell < cells; cell++) {
      int first = Objects.requireNonNullElse(firstOfKind.putIfAbsent(print(cell), cell), cell);
      kind[cell] = first;
      lowest[cell] = first == cell ? lastImmobile(cell, true) : lowest[first];
      highest[cell] = first == cell ? lastImmobile(cell, false) : highest[first];
    }
  }

  /** The slopes in a cell, at the fluidities of water and oil. */
  Stability.Slopes slopes(int cell, double water, double oil) {
    double distance = StrictMath.log(water / oil / firstRatio);
    long rung = Math.round(distance / RATIO_STEP);
    Stability.Slopes unit =
        sampled.computeIfAbsent(
            rung * kind.length + kind[cell],
            key -> new Sampler(kind[cell], firstRatio * StrictMath.exp(rung * RATIO_STEP)).all());
    // No slope changes faster than the ratio does, and exp(x) < 1 + 1.1 x here.
    double margin = 1 + 1.1 * Math.abs(distance - rung * RATIO_STEP);
    return new Stability.Slopes(
        margin * unit.viscous(), margin * oil * unit.gravity(), margin * oil * unit.capillary());
  }

  /** What tells a cell's curves from others: its region, and their values if they may be scaled. */
  private DoubleBuffer print(int cell) {
    boolean byRegion =
        curves instanceof RegionCurves
            || curves instanceof CoreyCurves
            || curves instanceof CurveSets;
    int probes = byRegion ? 0 : PROBES;
    DoubleBuffer print = DoubleBuffer.allocate(1 + 3 * probes).put(curves.region(cell));
    SaturationValues values = new SaturationValues();
    for (int probe = 0; probe < probes; probe++) {
      curves.evaluate(cell, (probe + 0.5) / PROBES, 0, values);
      print.put(values.krw).put(values.kro).put(values.pcow);
    }
    return print.flip();
  }

  private double lastImmobile(int cell, boolean water) {
    SaturationValues values = new SaturationValues();
    double still = water ? 0 : 1;
    double moving = 1 - still;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (still + moving);
      curves.evaluate(cell, middle, 0, values);
      if ((water ? values.krw : values.kro) > 0) {
        moving = middle;
      } else {
        still = middle;
      }
    }
    return still;
  }

  private record Point(double saturation, double water, double oil, double capillary) {
    double fraction() {
      return water / (water + oil + Double.MIN_NORMAL);
    }
  }

  /** The steepest chords of one cell's curves, for oil of unit fluidity. */
  private final class Sampler {
    private final int cell;
    private final double ratio;
    private final SaturationValues values = new SaturationValues();
    private final double mostWater;
    private final double mostOil;
    private double viscous = 1;
    private double gravity;
    private double capillary;

    Sampler(int cell, double ratio) {
      this.cell = cell;
      this.ratio = ratio;
      mostWater = at(1).water + Double.MIN_NORMAL;
      mostOil = at(0).oil + Double.MIN_NORMAL;
    }

    Stability.Slopes all() {
      Point low = at(0);
      for (int interval = 1; interval <= INTERVALS; interval++) {
        Point high = at(interval / (double) INTERVALS);
        cover(low, high);
        low = high;
      }
      return new Stability.Slopes(viscous, gravity, capillary);
    }

    private Point at(double saturation) {
      curves.evaluate(cell, saturation, 0, values);
      return new Point(saturation, ratio * values.krw, values.kro, values.pcow);
    }

    private void cover(Point low, Point high) {
      double width = high.saturation - low.saturation;
      double rise = Math.abs(high.fraction() - low.fraction());
      double waterRise = Math.abs(high.water - low.water);
      double oilFall = Math.abs(high.oil - low.oil);
      double change = Math.max(rise, Math.max(waterRise / mostWater, oilFall / mostOil));
      if (change > RESOLUTION && width > NARROWEST) {
        Point middle = at(low.saturation + width / 2);
        cover(low, middle);
        cover(middle, high);
        return;
      }
      double water = 0.5 * (low.water + high.water);
      double oil = 0.5 * (low.oil + high.oil);
      viscous = Math.max(viscous, rise / width);
      // In counter-current flow the other phase comes from the next cell, where it may be at its
      // most.
      gravity = Math.max(gravity, waterRise / width * mostOil / (water + mostOil));
      gravity = Math.max(gravity, oilFall / width * mostWater / (oil + mostWater));
      double drop = Math.abs(high.capillary - low.capillary);
      capillary = Math.max(capillary, TwoPhase.inSeries(water, oil) * drop / width);
    }
  }
}
