package org.wellspring.physics.transport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.PhaseTable;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.ViscosityFactors;

/**
 * The books of one transport solve: for each cell and component,
 *
 * <pre>amount = start + dt (injection - draw content - fluxes out).</pre>
 *
 * Each connection has one flux on record, written by whichever of its cells was solved last. The
 * amounts that leave the solve come from this sum, so mass is exact however far it has converged.
 */
final class Ledger {
  final Domain domain;
  final int components;
  final int maxDegree;
  final int[] linkStart;
  final int[] neighbour;
  final int[] side;
  final double[] transmissibility;
  final Pairs pairs;
  final PhaseTable phases;
  final double[] inflection;

  /** Null with two-point fluxes. */
  final @Nullable FaceShifts shifts;

  /** The amounts at which {@link #phases} stand. */
  final double[] iterate;

  /** Reservoir volume per surface volume of each component's own phase. */
  final double[] volumeFactor;

  /** Surface volumes in a reservoir volume that leaves the cell with all phases side by side. */
  final double[] content;

  final double[] poreVolume;

  /** The pores against which each cell's errors count. */
  final double[] yardstick;

  final double[] draw;
  final double[] injection;

  /** Surface rates from first to second. */
  final double[] flux;

  /** Cells whose balance may have been upset since they were solved. */
  final boolean[] touched;

  /** The step's caps on Rs; empty without gas. */
  final double[] rsLimit;

  double dt;

  /** The imbalance that a cell may keep, as a share of its pore volume. */
  double tolerance;

  ViscosityFactors viscosities = ViscosityFactors.NONE;
  double[] start = {};
  double[] pressure = {};
  double[] totalFlux = {};

  Ledger(Domain domain, ReservoirState initial) {
    this.domain = domain;
    components = domain.components();
    maxDegree = domain.links().maxDegree();
    linkStart = domain.links().start();
    neighbour = domain.links().neighbour();
    side = domain.links().side();
    pairs = new Pairs(domain.grid());
    double[] ofGrid = domain.grid().connections().transmissibility();
    transmissibility = pairs.exist() ? ofGrid.clone() : ofGrid;
    phases = new PhaseTable(domain.reservoir());
    inflection = Inflections.of(initial);
    shifts = domain.grid().multipoint().exists() ? new FaceShifts(domain, phases) : null;
    int cells = domain.cells();
    iterate = new double[components * cells];
    volumeFactor = new double[components * cells];
    content = new double[components * cells];
    injection = new double[components * cells];
    poreVolume = new double[cells];
    yardstick = pairs.exist() ? new double[cells] : poreVolume;
    draw = new double[cells];
    flux = new double[components * domain.faces()];
    touched = new boolean[cells];
    rsLimit = new double[domain.hasGas() ? cells : 0];
    Arrays.fill(rsLimit, Double.POSITIVE_INFINITY);
  }

  /** The amount of a component that the recorded flows leave in a cell. */
  double balance(int cell, int component) {
    int at = components * cell + component;
    double outflow = draw[cell] * content[at] - injection[at];
    for (int link = linkStart[cell]; link < linkStart[cell + 1]; link++) {
      outflow += Links.sign(side[link]) * flux[components * (side[link] >> 1) + component];
    }
    return start[at] - dt * outflow;
  }

  /** The gap between a cell's iterate and its balance, as a share of its pore volume. */
  double imbalance(int cell) {
    double gap = 0;
    for (int component = 0; component < components; component++) {
      int at = components * cell + component;
      gap += gap(iterate[at], balance(cell, component)) * volumeFactor[at];
    }
    return gap / yardstick[cell];
  }

  /** A debt that the inflow cannot repay stays on the books; the iterate holds none. */
  static double gap(double iterate, double balance) {
    return balance > 0 ? Math.abs(iterate - balance) : iterate;
  }

  /** Records the flux out through a link, and tells the neighbour if that upsets it. */
  void record(int cell, int link, double water, double oil, double gas) {
    double sign = Links.sign(side[link]);
    int at = components * (side[link] >> 1);
    int own = components * cell;
    double shift =
        Math.abs(flux[at] - sign * water) * volumeFactor[own]
            + Math.abs(flux[at + 1] - sign * oil) * volumeFactor[own + 1];
    flux[at] = sign * water;
    flux[at + 1] = sign * oil;
    if (components == 3) {
      shift += Math.abs(flux[at + 2] - sign * gas) * volumeFactor[own + 2];
      flux[at + 2] = sign * gas;
    }
    int other = neighbour[link];
    if (shift * dt > 0.1 * tolerance * yardstick[other]) {
      touched[other] = true;
    }
  }

  /** Records a connection's flux as its two cells now give it. */
  void survey(int face, Outflow outflow) {
    Connections connections = domain.grid().connections();
    outflow.measure(
        connections.first()[face],
        connections.second()[face],
        totalFlux[face],
        transmissibility[face]);
    flux[components * face] = outflow.water;
    flux[components * face + 1] = outflow.oil;
    if (components == 3) {
      flux[3 * face + 2] = outflow.gas;
    }
  }

  /** Evaluates a cell at the step's pressure, caps and viscosities. */
  void load(int cell, CellState state, double[] amounts) {
    state.rsLimit = rsLimit;
    state.viscosities = viscosities;
    state.load(cell, pressure[cell], amounts, cell);
  }

  /** Sets a cell up at the new pressure from a guess of its amounts, scaled to fill its pores. */
  void prepare(int cell, CellState state, double[] guess) {
    load(cell, state, guess);
    poreVolume[cell] = state.poreVolume;
    yardstick[cell] = state.poreVolume * pairs.lenience(cell, domain.grid().poreVolume());
    double scale = state.poreVolume / state.flash.volume();
    int at = components * cell;
    for (int component = 0; component < components; component++) {
      double amount = guess[at + component];
      iterate[at + component] = amount > 0 ? scale * amount : 0;
    }
    volumeFactor[at] = 1 / state.flash.water.shrinkage;
    volumeFactor[at + 1] = 1 / state.flash.oil.shrinkage;
    if (components == 3) {
      volumeFactor[at + 2] = 1 / state.flash.gas.shrinkage;
    }
    store(cell, state, 1);
  }

  /** Stores the phases of a cell whose fluids take up {@code fullness} of its pores. */
  void store(int cell, CellState state, double fullness) {
    phases.store(cell, state, fullness);
    pairs.store(cell, state.waterSaturation, state.gasSaturation);
    Flash flash = state.flash;
    double water = state.waterMobility();
    double oil = state.oilMobility();
    double gas = state.gasMobility();
    double scale = fullness / (water + oil + gas + CellSolver.NO_MOBILITY);
    oil *= scale * flash.oil.shrinkage;
    gas *= scale * flash.gas.shrinkage;
    int at = components * cell;
    content[at] = water * scale * flash.water.shrinkage;
    content[at + 1] = oil + flash.rv * gas;
    if (components == 3) {
      content[at + 2] = gas + flash.rs * oil;
    }
  }
}
