package org.wellspring.physics.front;

import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.hyperbolic.Limiter;
import org.wellspring.physics.reservoir.Domain;

/**
 * MUSCL-Hancock on any grid, in local time steps. The mobilities at a face are those of the limited
 * {@link Profiles} in the middle of its step, and each phase is upwinded between them.
 *
 * @param courant the share of its longest step that a cell may take
 */
public record SecondOrder(Limiter limiter, double courant) implements ExplicitScheme {
  /** Up to this share of upwinding's longest step, the bounds leave a smooth profile whole. */
  private static final double LONGEST = 2.0 / 3;

  /** Fewer cells or faces than this are not worth a thread. */
  private static final int WORTH_SHARING = 4000;

  @Override
  public boolean conserves() {
    return true;
  }

  @Override
  public boolean takesAnyStep() {
    return true;
  }

  @Override
  public Mover mover(Domain domain) {
    Sides sides = Sides.of(domain.grid(), domain.links());
    return (flood, out) -> new March(flood, sides, this).run();
  }

  /** The way through one flood. */
  private static final class March {
    private final Flood flood;
    private final Connections faces;
    private final Levels levels;
    private final Profiles profiles;
    private final boolean capillary;
    private final double tickSeconds;
    private final boolean[] served;

    /** Water's volume rate, in the order of the ranked connections. */
    private final double[] flux;

    private int tick;

    March(Flood flood, Sides sides, SecondOrder scheme) {
      this.flood = flood;
      faces = flood.domain.grid().connections();
      Stability stability = new Stability(flood);
      Mobilities start = new Mobilities(flood);
      levels = new Levels(flood, stability, start, LONGEST * scheme.courant);
      profiles = new Profiles(flood, stability, start, levels, sides, scheme.limiter);
      capillary = flood.domain.reservoir().curves().hasCapillarity();
      tickSeconds = flood.seconds / levels.ticks;
      flux = new double[levels.faces.order().length];
      served = new boolean[flood.saturation.length];
      for (int cell : flood.sourceCells) {
        served[cell] = !levels.fast[cell];
      }
    }

    void run() {
      FastCells fast = FastCells.of(flood, levels, profiles);
      for (tick = 0; tick < levels.ticks; tick++) {
        share(levels.cells.due(tick), this::draw);
        int due = levels.faces.due(tick);
        share(due, this::findFluxes);
        for (int at = 0; at < due; at++) {
          int face = levels.faces.order()[at];
          double dt = tickSeconds * spanOf(face);
          flood.pass(face, dt * flux[at], dt * (flood.totalFlux[face] - flux[at]));
        }
        if (fast != null) {
          fast.step(tick);
        }
        share(levels.cells.due(tick + 1), this::settle);
      }
    }

    private void share(int count, Domain.Stretch task) {
      if (count < WORTH_SHARING) {
        task.run(0, count);
      } else {
        flood.domain.share(count, task);
      }
    }

    private int spanOf(int face) {
      return Math.min(levels.span[faces.first()[face]], levels.span[faces.second()[face]]);
    }

    private void draw(int from, int to) {
      Profiles.Drawing drawing = profiles.new Drawing();
      for (int at = from; at < to; at++) {
        drawing.draw(levels.cells.order()[at], tick);
      }
    }

    private void findFluxes(int from, int to) {
      TwoPhase first = flood.phases();
      TwoPhase second = flood.phases();
      for (int at = from; at < to; at++) {
        flux[at] = waterFlux(levels.faces.order()[at], first, second);
      }
    }

    private double waterFlux(int face, TwoPhase first, TwoPhase second) {
      int a = faces.first()[face];
      int b = faces.second()[face];
      double half = 0.5 * spanOf(face);
      double inA = levels.progress(a, tick, half);
      double inB = levels.progress(b, tick, half);
      double total = flood.totalFlux[face];
      double pull = profiles.weight[face];
      if (capillary) {
        double drop = profiles.capillary(b, inB) - profiles.capillary(a, inA);
        pull += faces.transmissibility()[face] * drop;
      }
      if (pull == 0) {
        TwoPhase upstream =
            total > 0
                ? profiles.atFace(a, 2 * face, inA, first)
                : profiles.atFace(b, 2 * face + 1, inB, first);
        return total * upstream.fraction();
      }
      profiles.atFace(a, 2 * face, inA, first);
      profiles.atFace(b, 2 * face + 1, inB, second);
      if (capillary) {
        pull /= Math.max(1, overshoot(face, pull, first, second));
      }
      return TwoPhase.waterFlux(total, pull, first.water, first.oil, second.water, second.oil);
    }

    /**
     * How many times a face's steps are too long for its capillary flow. The levels keep this below
     * one for smooth profiles and for the flood's start, but water may reach a dry cell later.
     */
    private double overshoot(int face, double pull, TwoPhase first, TwoPhase second) {
      int wet = pull > 0 ? faces.first()[face] : faces.second()[face];
      int dry = pull > 0 ? faces.second()[face] : faces.first()[face];
      double mobility =
          pull > 0
              ? TwoPhase.inSeries(first.water, second.oil)
              : TwoPhase.inSeries(second.water, first.oil);
      double inWet = tickSeconds * levels.span[wet] / flood.poreVolume[wet];
      double inDry = tickSeconds * levels.span[dry] / flood.poreVolume[dry];
      double[] slope = profiles.centres.capillarySlope;
      double levelling =
          faces.transmissibility()[face]
              * (inWet * Math.abs(slope[wet]) + inDry * Math.abs(slope[dry]));
      double water = Math.max(flood.saturation[wet] - flood.shapes.lowest[wet], 1e-12);
      double oil = Math.max(flood.shapes.highest[dry] - flood.saturation[dry], 1e-12);
      double draining = Math.abs(pull) * Math.max(inWet / water, inDry / oil);
      return mobility * Math.max(levelling, draining);
    }

    private void settle(int from, int to) {
      TwoPhase phases = flood.phases();
      for (int at = from; at < to; at++) {
        int cell = levels.cells.order()[at];
        if (served[cell]) {
          double dt = tickSeconds * levels.span[cell];
          flood.serve(cell, dt, profiles.atCentre(cell, phases).fraction());
        }
        flood.settle(cell);
        profiles.read(cell, phases);
      }
    }
  }
}
