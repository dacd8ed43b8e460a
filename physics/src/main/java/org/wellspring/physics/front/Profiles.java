package org.wellspring.physics.front;

import java.util.Arrays;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.hyperbolic.Limiter;

/**
 * Each cell's saturation as a limited straight line in space and through its own step. Saturations
 * count only within the mobile range, since no wave carries the rest.
 *
 * <p>With u the offset of a face from its cell, and C the cell's Courant number, a step makes no
 * new extremum if u stays between the neighbours, and -u C / (1 - C) does too.
 */
final class Profiles {
  /** Keeps a saturation that is matched to another kind of rock short of its fractional flow. */
  private static final double SHORT = 0.999;

  /** Differences below this are round-off. */
  private static final double FLAT = 1e-13;

  /** Characteristics whose speeds differ by less than this share are parallel. */
  private static final double LINEAR = 1e-9;

  final Mobilities centres;

  private final Flood flood;
  private final Stability stability;
  private final Levels levels;
  private final Sides sides;
  private final Limiter limiter;
  private final Links links;
  private final CurveShapes shapes;
  private final double[] transmissibility;
  private final boolean capillary;

  /** What gravity adds to the pull through each connection, in m3 Pa. */
  final double[] weight;

  // At the start of each cell's step. Water's flux is f v + g pull, with v the total flux.
  private final double[] mobile;
  private final double[] fraction;
  private final double[] fractionSlope;
  private final double[] counterSlope;

  /** From the centre to the far face, for each cell and axis. */
  private final double[] rise;

  // Through the cell's step
  private final double[] drift;
  private final double[] capillaryDrift;

  // The bounds of an offset
  private final double[] least;
  private final double[] most;

  Profiles(
      Flood flood,
      Stability stability,
      Mobilities centres,
      Levels levels,
      Sides sides,
      Limiter limiter) {
    this.flood = flood;
    this.stability = stability;
    this.centres = centres;
    this.levels = levels;
    this.sides = sides;
    this.limiter = limiter;
    links = flood.domain.links();
    shapes = flood.shapes;
    transmissibility = flood.domain.grid().connections().transmissibility();
    capillary = flood.domain.reservoir().curves().hasCapillarity();
    weight = new double[transmissibility.length];
    Arrays.setAll(weight, face -> transmissibility[face] * flood.head(face));
    int cells = flood.saturation.length;
    mobile = new double[cells];
    fraction = new double[cells];
    fractionSlope = new double[cells];
    counterSlope = new double[cells];
    rise = new double[Sides.AXES * cells];
    drift = new double[cells];
    capillaryDrift = new double[cells];
    least = new double[cells];
    most = new double[cells];
    TwoPhase phases = flood.phases();
    for (int cell = 0; cell < cells; cell++) {
      read(cell, phases);
    }
  }

  /** Takes a cell's settled saturation, with a flat profile. */
  void read(int cell, TwoPhase phases) {
    double saturation = flood.saturation[cell];
    centres.store(cell, phases.at(cell, saturation));
    double share = phases.fraction();
    mobile[cell] = within(saturation, shapes.lowest[cell], shapes.highest[cell]);
    fraction[cell] = share;
    fractionSlope[cell] = phases.fractionSlope();
    counterSlope[cell] =
        phases.waterSlope * (1 - share) * (1 - share) + phases.oilSlope * share * share;
    drift[cell] = 0;
    capillaryDrift[cell] = 0;
    least[cell] = 0;
    most[cell] = 0;
  }

  /** The capillary pressure in a cell, at a share of its step. */
  double capillary(int cell, double progress) {
    return centres.capillary[cell] + progress * capillaryDrift[cell];
  }

  /** Sets the two mobilities at one end of a connection, at a share of that cell's step. */
  TwoPhase atFace(int cell, int end, double progress, TwoPhase phases) {
    int side = sides.ofEnd(end);
    double across = (2 * (side & 1) - 1) * rise[Sides.AXES * cell + (side >> 1)];
    return offsetBy(cell, across + progress * drift[cell], phases);
  }

  /** The same at a cell's centre, in the middle of its step. */
  TwoPhase atCentre(int cell, TwoPhase phases) {
    return offsetBy(cell, drift[cell] / 2, phases);
  }

  private TwoPhase offsetBy(int cell, double wanted, TwoPhase phases) {
    double offset = within(wanted, least[cell], most[cell]);
    if (offset != 0) {
      return phases.at(cell, mobile[cell] + offset);
    }
    phases.water = centres.water[cell];
    phases.oil = centres.oil[cell];
    return phases;
  }

  private static double within(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** Draws the profiles of cells that begin a step. Scratch for one thread. */
  final class Drawing {
    private final TwoPhase phases = flood.phases();

    // By side: the difference to the neighbours, the same across the cell's own width, how fast
    // the characteristics part, and how fast they leave
    private final double[] difference = new double[2 * Sides.AXES];
    private final double[] across = new double[2 * Sides.AXES];
    private final double[] parting = new double[2 * Sides.AXES];
    private final double[] leaving = new double[2 * Sides.AXES];

    private double below;
    private double above;

    void draw(int cell, int tick) {
      if (levels.fast[cell]
          || mobile[cell] - shapes.lowest[cell] < FLAT
          || shapes.highest[cell] - mobile[cell] < FLAT) {
        return;
      }
      double gain = survey(cell, tick);
      if (above - below < FLAT) {
        return;
      }
      for (int axis = 0; axis < 3; axis++) {
        double half = half(2 * axis, 2 * axis + 1);
        rise[Sides.AXES * cell + axis] = half;
        gain -= half * (leaving[2 * axis + 1] - leaving[2 * axis]);
      }
      double dt = flood.seconds * levels.span[cell] / levels.ticks;
      double change = within(gain * dt / flood.poreVolume[cell], below, above);
      double room = (1 - levels.courant[cell]) / (levels.courant[cell] + FLAT);
      drift[cell] = change;
      least[cell] = Math.max(below, -room * above);
      most[cell] = Math.min(above, -room * below);
      if (capillary) {
        capillaryDrift[cell] =
            phases.at(cell, mobile[cell] + change).capillary - centres.capillary[cell];
      }
    }

    /** Looks at the neighbours, and returns the pore volume times ds/dt of a flat profile. */
    private double survey(int cell, int tick) {
      for (int side = 0; side < difference.length; side++) {
        difference[side] = 0;
        across[side] = 0;
        parting[side] = 0;
        leaving[side] = 0;
      }
      below = 0;
      above = 0;
      double outflow = flood.draw[cell];
      double pulls = 0;
      for (int link = links.start()[cell]; link < links.start()[cell + 1]; link++) {
        int other = links.neighbour()[link];
        int end = links.side()[link];
        int face = end >> 1;
        double progress = levels.progress(other, tick, 0);
        double gap = gap(cell, other, progress);
        below = gap < below ? gap : below;
        above = gap > above ? gap : above;
        double total = Links.sign(end) * flood.totalFlux[face];
        double pull = Links.sign(end) * weight[face];
        if (capillary) {
          pull += transmissibility[face] * (capillary(other, progress) - centres.capillary[cell]);
        }
        int side = sides.ofEnd(end);
        double speed = total * fractionSlope[cell] + pull * counterSlope[cell];
        difference[side] += sides.weight()[link] * gap;
        across[side] += sides.weight()[link] * sides.reach()[link] * gap;
        parting[side] += total * fractionSlope[other] + pull * counterSlope[other] - speed;
        leaving[side] += speed;
        outflow += total;
        pulls += pull;
      }
      double own = mobile[cell];
      return (1 - own) * flood.waterIn(cell)
          - own * flood.oilIn(cell)
          - outflow * (fraction[cell] - own)
          - pulls * fraction[cell] * centres.oil[cell];
    }

    /**
     * Half the change across a cell. A limiter that steepens a wave whose characteristics part
     * would converge to a shock of the wrong height, so van Leer's is the most there.
     */
    private double half(int near, int far) {
      double noise = LINEAR * Math.abs(leaving[near]);
      boolean spreads = parting[near] > noise || parting[far] > noise;
      Limiter safe = spreads && limiter != Limiter.MINMOD ? Limiter.VAN_LEER : limiter;
      double bound = Math.min(Math.abs(difference[near]), Math.abs(difference[far]));
      return within(safe.limit(-across[near], across[far]) / 2, -bound, bound);
    }

    /** A neighbour's saturation less the cell's, on the cell's own curves. */
    private double gap(int cell, int other, double progress) {
      double moved = progress * drift[other];
      if (shapes.kind[other] == shapes.kind[cell]) {
        return mobile[other] + moved - mobile[cell];
      }
      // Saturation jumps where the curves change, but the fractional flow does not.
      double wanted = within(fraction[other] + moved * fractionSlope[other], 0, 1) - fraction[cell];
      double gap = wanted / (Math.max(fractionSlope[cell], Math.abs(wanted)) + FLAT);
      for (int attempt = 0; attempt < 2 && Math.abs(wanted) > FLAT; attempt++) {
        gap *= SHORT;
        double reached = phases.at(cell, mobile[cell] + gap).fraction() - fraction[cell];
        if (Math.abs(reached) < Math.abs(wanted) - FLAT) {
          return gap;
        }
        gap *= wanted / reached;
      }
      return wanted / stability.slopes(cell).viscous();
    }
  }
}
