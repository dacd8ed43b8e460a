package org.wellspring.physics.tubes;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.Stability;
import org.wellspring.physics.front.TwoPhase;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.hyperbolic.FluxFunction;
import org.wellspring.physics.rock.SaturationFunctions;

/**
 * Moves a flood by its sources, along each axis, and by gravity and capillarity in turn.
 *
 * <p>No single part of a step keeps a cell's volume. Each makes up the difference with fluid that
 * has the cell's fractional flow at the step's start, so that an even saturation stays even. These
 * loans cancel over the step, and are never booked.
 */
final class Splitting {
  /** In the flood's memory: 1 if the next step takes the axes in reverse. */
  private static final String REVERSED = "reversed";

  /** A face that passes less than this share of a cell in a step is too slow to stagger. */
  private static final double STAGNANT = 1e-9;

  private final Flood flood;
  private final List<List<Line>> axes;
  private final Sweep sweep;
  private final double courant;
  private final Stability stability;
  private final SaturationFunctions curves;
  private final FluxFunction[] flux;
  private final double[] saturation;
  private final double[] sideways;

  /** The water through each connection in the current step. */
  private final double[] water;

  private record FractionalFlow(TwoPhase phases, int cell) implements FluxFunction {
    @Override
    public double at(double u) {
      return phases.at(cell, u).fraction();
    }

    @Override
    public double slope(double u) {
      return phases.at(cell, u).fractionSlope();
    }
  }

  Splitting(Flood flood, List<List<Line>> axes, Sweep sweep, double courant) {
    this.flood = flood;
    this.axes = axes;
    this.sweep = sweep;
    this.courant = courant;
    stability = new Stability(flood);
    curves = flood.domain.reservoir().curves();
    TwoPhase phases = flood.phases();
    flux = new FluxFunction[flood.saturation.length];
    Arrays.setAll(flux, cell -> new FractionalFlow(phases, cell));
    saturation = new double[flux.length];
    sideways = new double[flux.length];
    water = new double[flood.totalFlux.length];
  }

  void advance() {
    int steps = stability.steps(fastest(), courant);
    double dt = flood.seconds / steps;
    Segregation segregation = new Segregation(flood, stability, courant);
    boolean reversed = flood.memory.getOrDefault(REVERSED, new double[1])[0] > 0;
    for (int step = 0; step < steps; step++) {
      for (int cell = 0; cell < flux.length; cell++) {
        saturation[cell] = flood.saturation[cell];
        sideways[cell] = flux[cell].at(saturation[cell]);
      }
      serve(0.5 * dt);
      for (int axis = 0; axis < axes.size(); axis++) {
        for (Line line : axes.get(reversed ? axes.size() - 1 - axis : axis)) {
          move(line, dt);
        }
      }
      serve(0.5 * dt);
      for (int face = 0; face < water.length; face++) {
        flood.pass(face, water[face], dt * flood.totalFlux[face] - water[face]);
      }
      for (int cell = 0; cell < flux.length; cell++) {
        flood.settle(cell);
      }
      segregation.advance(dt);
      reversed = !reversed;
    }
    flood.memory.put(REVERSED, new double[] {reversed ? 1 : 0});
  }

  /** One over the least time in which a wave crosses a cell. */
  private double fastest() {
    Connections faces = flood.domain.grid().connections();
    double[] out = flood.draw.clone();
    double[] in = new double[out.length];
    Arrays.setAll(in, cell -> flood.waterIn(cell) + flood.oilIn(cell));
    for (int face = 0; face < faces.count(); face++) {
      double rate = flood.totalFlux[face];
      out[rate > 0 ? faces.first()[face] : faces.second()[face]] += Math.abs(rate);
      in[rate > 0 ? faces.second()[face] : faces.first()[face]] += Math.abs(rate);
    }
    double fastest = 0;
    for (int cell = 0; cell < out.length; cell++) {
      double turnover = Math.max(in[cell], out[cell]) / flood.poreVolume[cell];
      fastest = Math.max(fastest, stability.slopes(cell).viscous() * turnover);
    }
    return fastest;
  }

  private void serve(double duration) {
    for (int cell : flood.sourceCells) {
      double share = flux[cell].at(saturation[cell]);
      flood.serve(cell, duration, share);
      double fed = flood.waterIn(cell);
      double drawn = flood.draw[cell];
      double gain = fed - share * drawn - sideways[cell] * (fed + flood.oilIn(cell) - drawn);
      saturation[cell] += duration * gain / flood.poreVolume[cell];
    }
  }

  /** Staggers each run of a line between faces that are stagnant, or part two sets of curves. */
  private void move(Line line, double dt) {
    int[] cells = line.cells();
    int from = 0;
    double steepest = 0;
    for (int at = 0; at < cells.length; at++) {
      int cell = cells[at];
      sweep.pores[at - from] = flood.poreVolume[cell];
      sweep.saturation[at - from] = saturation[cell];
      sweep.sideways[at - from] = sideways[cell];
      sweep.flux[at - from] = flux[cell];
      steepest = Math.max(steepest, stability.slopes(cell).viscous());
      if (at < cells.length - 1) {
        int face = line.faces()[at];
        int next = cells[at + 1];
        double total = dt * line.senses()[at] * flood.totalFlux[face];
        sweep.total[at - from + 1] = total;
        if (Math.abs(total) > STAGNANT * Math.max(flood.poreVolume[cell], flood.poreVolume[next])
            && curves.region(cell) == curves.region(next)) {
          continue;
        }
        int upstream = total > 0 ? cell : next;
        water[face] = dt * flood.totalFlux[face] * flux[upstream].at(saturation[upstream]);
      }
      sweep.advance(at - from + 1, steepest);
      steepest = 0;
      for (int face = from; face < at; face++) {
        water[line.faces()[face]] = line.senses()[face] * sweep.water[face - from + 1];
      }
      from = at + 1;
    }
    for (int at = 0; at < cells.length - 1; at++) {
      double moved = line.senses()[at] * water[line.faces()[at]];
      double total = dt * line.senses()[at] * flood.totalFlux[line.faces()[at]];
      gain(cells[at], -moved, -total);
      gain(cells[at + 1], moved, total);
    }
  }

  private void gain(int cell, double ofWater, double ofBoth) {
    saturation[cell] += (ofWater - sideways[cell] * ofBoth) / flood.poreVolume[cell];
  }
}
