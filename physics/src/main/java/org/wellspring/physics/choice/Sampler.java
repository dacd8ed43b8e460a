package org.wellspring.physics.choice;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.Stability;
import org.wellspring.physics.front.TwoPhase;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.hyperbolic.Riemann;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.rock.SaturationFunctions;

/**
 * The steps of random choice through one flood. In the mean, a sample changes a cell as Godunov's
 * fluxes would if both its faces had one flux function. What slight differences in viscosity and
 * density leave of the balance is a gain that it gets for sure.
 *
 * <p>In a cell with a source, the flow turns every way and no Riemann problem describes it. Such a
 * cell is a stirred tank, which is never sampled and has its whole balance as a gain.
 */
final class Sampler {
  private static final int DEPTH = 2;
  private static final int SLOPES = 400;

  /** Waves are faster than their estimate where the viscosities vary, but not by this much. */
  private static final double MARGIN = 2;

  /** Pulls that differ by less than this share belong to one flux function. */
  private static final double ALIKE = 0.01;

  private final Flood flood;
  private final Rectilinear lattice;
  private final SaturationFunctions curves;
  private final TwoPhase phases;
  private final FaceFlux flux;
  private final Riemann riemann;

  /** By connection, once it has been needed. */
  private final @Nullable RockChange[] changes;

  // By cell. Rates are in m3/s.
  private final double[] saturation;
  private final boolean[] stirred;
  private final MobileRange[] range;
  private final double[] viscousSlope;
  private final double[] gravitySlope;
  private final double[] storing;
  private final double[] gain;
  private final double[] fraction;
  private final double[] sample;

  // By axis and cell, as FaceFlux takes them: that of its far face, and the larger of both faces
  private final double[][] facePull;
  private final double[][] cellPull;

  Sampler(Flood flood, Rectilinear lattice, Stability stability) {
    this.flood = flood;
    this.lattice = lattice;
    curves = flood.domain.reservoir().curves();
    phases = flood.phases();
    flux = new FaceFlux(phases);
    riemann = new Riemann(flux);
    changes = new RockChange[flood.totalFlux.length];
    saturation = flood.saturation;
    int cells = saturation.length;
    stirred = new boolean[cells];
    storing = new double[cells];
    gain = new double[cells];
    fraction = new double[cells];
    sample = new double[cells];
    viscousSlope = new double[cells];
    gravitySlope = new double[cells];
    Map<Integer, Double> shares = new HashMap<>();
    for (int cell = 0; cell < cells; cell++) {
      int first = cell;
      Stability.Slopes upwinded = stability.slopes(cell);
      double share =
          shares.computeIfAbsent(
              curves.region(cell),
              set -> steepestUnderGravity(first) / (upwinded.gravity() + Double.MIN_NORMAL));
      viscousSlope[cell] = upwinded.viscous();
      gravitySlope[cell] = share * upwinded.gravity();
    }
    Map<Integer, MobileRange> ranges = new HashMap<>();
    range = new MobileRange[cells];
    Arrays.setAll(
        range,
        cell -> ranges.computeIfAbsent(curves.region(cell), set -> MobileRange.of(curves, cell)));
    for (int cell : flood.sourceCells) {
      stirred[cell] = fed(cell) + flood.draw[cell] > 0;
      storing[cell] = fed(cell) - flood.draw[cell];
    }
    Connections faces = flood.domain.grid().connections();
    double[] pull = new double[faces.count()];
    for (int face = 0; face < pull.length; face++) {
      pull[face] = faces.transmissibility()[face] * flood.head(face);
      storing[faces.first()[face]] -= flood.totalFlux[face];
      storing[faces.second()[face]] += flood.totalFlux[face];
    }
    double[] level = new double[cells];
    facePull = new double[][] {level, level, new double[cells]};
    cellPull = new double[][] {level, level, new double[cells]};
    for (int cell = 0; cell < cells; cell++) {
      double below = lattice.forward(pull, DEPTH, cell);
      double above = lattice.backward(pull, DEPTH, cell);
      facePull[DEPTH][cell] = below;
      cellPull[DEPTH][cell] = Math.abs(below) > Math.abs(above) ? below : above;
    }
  }

  /** True waves are about half as fast as the bound that upwinding each phase has to keep. */
  private double steepestUnderGravity(int cell) {
    flux.aim(cell, 0, 1);
    double steepest = 0;
    for (int at = 0; at < SLOPES; at++) {
      steepest = Math.max(steepest, Math.abs(flux.slope((at + 0.5) / SLOPES)));
    }
    return steepest;
  }

  /** One over the longest step: waves cross half of a cell, and the tanks stay monotone. */
  double rate() {
    double rate = 0;
    for (int cell = 0; cell < saturation.length; cell++) {
      double sum = speed(cell, fed(cell), 0);
      double most = 0;
      for (int axis = 0; axis < 3; axis++) {
        double pull = cellPull[axis][cell];
        double near = speed(cell, lattice.backward(flood.totalFlux, axis, cell), pull);
        double far = speed(cell, -lattice.forward(flood.totalFlux, axis, cell), pull);
        sum += near + far;
        most = Math.max(most, Math.max(near, far));
      }
      rate = Math.max(rate, (stirred[cell] ? sum : 2 * most) / flood.poreVolume[cell]);
    }
    return rate;
  }

  void begin() {
    Arrays.fill(gain, 0);
    Arrays.setAll(fraction, cell -> phases.at(cell, saturation[cell]).fraction());
  }

  /** Samples each cell of a line at a number between 0 and 1 of the way through it. */
  void sweep(int axis, int[] line, double number, double dt) {
    // The sample point's speed from the nearer face, in pore volumes a second
    double pace = (number < 0.5 ? number : number - 1) / dt;
    for (int cell : line) {
      sample[cell] = saturation[cell];
    }
    atWall(line[0], cellPull[axis][line[0]], 1, pace);
    for (int at = 1; at < line.length; at++) {
      atFace(axis, line[at - 1], line[at], pace);
    }
    atWall(line[line.length - 1], cellPull[axis][line[line.length - 1]], -1, pace);
    for (int cell : line) {
      if (sample[cell] != saturation[cell]) {
        saturation[cell] = sample[cell];
        fraction[cell] = phases.at(cell, sample[cell]).fraction();
      }
    }
  }

  /** A wall is rock full of the phase that gravity gathers at it. Inward is 1 or -1. */
  private void atWall(int cell, double pull, int inward, double pace) {
    if (pull == 0 || stirred[cell]) {
      return;
    }
    flux.aim(cell, 0, pull);
    gain[cell] += inward * flux.at(saturation[cell]);
    if ((pace >= 0) == (inward > 0) && isReached(cell, pace, 0, pull)) {
      choose(cell, pull * inward > 0 ? range[cell].least() : range[cell].most(), pace);
    }
  }

  private void atFace(int axis, int left, int right, double pace) {
    double total = lattice.forward(flood.totalFlux, axis, left);
    double pull = facePull[axis][left];
    double[] own = cellPull[axis];
    int cell = pace >= 0 ? right : left;
    boolean reached = isReached(cell, pace, cell == right ? total : -total, own[cell]);
    if (curves.region(left) == curves.region(right)
        && Math.max(Math.abs(own[left]), Math.abs(own[right])) <= (1 + ALIKE) * Math.abs(pull)) {
      flux.aim(total > 0 ? left : right, total, pull);
      double water =
          stirred[left] || stirred[right]
              ? riemann.godunov(saturation[left], saturation[right])
              : 0;
      book(left, -1, total, water);
      book(right, 1, total, water);
      if (reached) {
        choose(cell, saturation[left + right - cell], pace);
      }
      return;
    }
    double water =
        stirred[left] || stirred[right] ? change(axis, left, right).water(saturation) : 0;
    flux.aim(left, total, own[left]);
    book(left, -1, total, water);
    flux.aim(right, total, own[right]);
    book(right, 1, total, water);
    if (reached && (fraction[left] > 0 || fraction[right] > 0)) {
      double state = change(axis, left, right).state(cell, saturation);
      flux.aim(cell, total, own[cell]);
      choose(cell, state, pace);
    }
  }

  private RockChange change(int axis, int left, int right) {
    int face = lattice.faces()[axis][left];
    RockChange change = changes[face];
    if (change == null) {
      double total = lattice.forward(flood.totalFlux, axis, left);
      change = new RockChange(flux, left, right, total, facePull[axis][left], cellPull[axis]);
      changes[face] = change;
    }
    return change;
  }

  /** Whether a wave from a face may get as far as the sample point. */
  private boolean isReached(int cell, double pace, double inflow, double pull) {
    return !stirred[cell]
        && Math.abs(pace) * flood.poreVolume[cell] < MARGIN * speed(cell, inflow, pull);
  }

  /** Samples the jump between a cell and the state at its nearer face, with the flux in hand. */
  private void choose(int cell, double beyond, double pace) {
    double xi = pace * flood.poreVolume[cell];
    sample[cell] =
        pace >= 0
            ? riemann.state(beyond, saturation[cell], xi)
            : riemann.state(saturation[cell], beyond, xi);
  }

  /**
   * Books the face in hand, less the cell's own mixture, since the total flux has no divergence.
   *
   * @param water what truly passes, which only a tank needs
   */
  private void book(int cell, int inward, double total, double water) {
    gain[cell] +=
        inward * ((stirred[cell] ? water : flux.at(saturation[cell])) - total * fraction[cell]);
  }

  /** Ends a step with the sources, the gains, and what the fluids' expansion does. */
  void finish(double dt) {
    for (int cell : flood.sourceCells) {
      gain[cell] += flood.waterIn(cell) - fed(cell) * fraction[cell];
      flood.serve(cell, dt, fraction[cell]);
    }
    for (int cell = 0; cell < saturation.length; cell++) {
      double now = saturation[cell];
      double share = dt / flood.poreVolume[cell];
      // A gain was found before the sample, which may have used up the room for it.
      double gained =
          Math.max(
              Math.min(now, range[cell].least()),
              Math.min(Math.max(now, range[cell].most()), now + share * gain[cell]));
      double expanded = gained + share * storing[cell] * (fraction[cell] - now);
      saturation[cell] = Math.max(0, Math.min(1, expanded));
    }
  }

  /** The pore volume that the fastest wave from a face sweeps in a cell, in m3/s. */
  private double speed(int cell, double inflow, double pull) {
    return viscousSlope[cell] * Math.max(inflow, 0) + gravitySlope[cell] * Math.abs(pull);
  }

  private double fed(int cell) {
    return flood.waterIn(cell) + flood.oilIn(cell);
  }
}
