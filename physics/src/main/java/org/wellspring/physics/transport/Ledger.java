package org.wellspring.physics.transport;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.FaceFlows;
import org.wellspring.physics.reservoir.PhaseTable;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.ViscosityFactors;
import org.wellspring.physics.reservoir.Workspace;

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
  final Inflections inflections;
  final SourceTerms sources;

  /** The connections on which gravity, capillarity or the exchange may part the phases. */
  final boolean[] driven;

  /** Null with two-point fluxes. */
  final @Nullable FaceShifts shifts;

  /** Null under the usual flux law. */
  final @Nullable FaceFlows flows;

  /** The amounts at which {@link #phases} stand. */
  double[] iterate = {};

  /** The amounts that the recorded flows leave, in the cells that are {@link #booked}. */
  double[] books = {};

  /** Cells whose flows have not changed since they were entered in the books. */
  final boolean[] booked;

  /** Reservoir volume per surface volume of each component's own phase. */
  final double[] volumeFactor;

  /** Surface volumes in a reservoir volume that leaves the cell with all phases side by side. */
  double[] content = {};

  final double[] poreVolume;

  /** The pores against which each cell's errors count. */
  final double[] yardstick;

  /** Surface rates from first to second. */
  double[] flux = {};

  /** Those of water and oil in each cell, where there is no gas. */
  double[] fluidity = {};

  /** Cells whose balance may have been upset since they were solved. */
  final boolean[] touched;

  /** The step's caps on Rs; empty without gas. */
  final double[] rsLimit;

  private final int[] first;
  private final int[] second;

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
    phases = domain.workspace().phases();
    inflections = new Inflections(initial);
    sources = new SourceTerms(domain.cells());
    first = domain.grid().connections().first();
    second = domain.grid().connections().second();
    driven = driven(domain.reservoir(), pairs);
    shifts = domain.grid().multipoint().exists() ? new FaceShifts(domain, phases) : null;
    flows = domain.grid().law().isUsual() ? null : new FaceFlows(domain, phases);
    int cells = domain.cells();

    volumeFactor = domain.workspace().array(Workspace.Use.COMPONENTS, components * cells);

    poreVolume = new double[cells];
    yardstick = pairs.exist() ? new double[cells] : poreVolume;

    touched = new boolean[cells];
    booked = new boolean[cells];
    rsLimit = new double[domain.hasGas() ? cells : 0];
    Arrays.fill(rsLimit, Double.POSITIVE_INFINITY);
  }

  private static boolean[] driven(Reservoir reservoir, Pairs pairs) {
    Connections connections = reservoir.grid().connections();
    double[] depth = reservoir.grid().depth();
    boolean capillary = reservoir.curves().hasCapillarity();
    boolean[] driven = new boolean[connections.count()];
    for (int face = 0; face < driven.length; face++) {
      int i = connections.first()[face];
      int j = connections.second()[face];
      boolean parts = capillary || reservoir.gravity() * (depth[i] - depth[j]) != 0;
      driven[face] = (parts && connections.transmissibility()[face] > 0) || pairs.partner(i) == j;
    }
    return driven;
  }

  /** Starts a solve on new arrays, because those of the last have been handed out. */
  void open() {
    iterate = new double[components * domain.cells()];
    content = new double[iterate.length];
    books = new double[iterate.length];
    flux = domain.workspace().array(Workspace.Use.COUPLINGS, components * domain.faces());
    Arrays.fill(flux, components * domain.subdomain().cutFaces(), components * domain.faces(), 0);
    fluidity = domain.workspace().array(Workspace.Use.MOBILITY, phases.hasGas ? 0 : iterate.length);
  }

  /** Notes that a cell's flows have changed by any amount. */
  void upset(int cell) {
    touched[cell] = true;
    booked[cell] = false;
  }

  /** Enters the amounts that the recorded flows leave in a cell in the books. */
  void book(int cell) {
    booked[cell] = true;
    int at = components * cell;
    double water = 0;
    double oil = 0;
    double gas = 0;
    for (int link = linkStart[cell], end = linkStart[cell + 1]; link < end; link++) {
      double sign = Links.sign(side[link]);
      int face = components * (side[link] >> 1);
      water += sign * flux[face];
      oil += sign * flux[face + 1];
      gas += components == 3 ? sign * flux[face + 2] : 0;
    }
    books[at] = left(cell, 0, water);
    books[at + 1] = left(cell, 1, oil);
    if (components == 3) {
      books[at + 2] = left(cell, 2, gas);
    }
  }

  private double left(int cell, int component, double outflow) {
    int at = components * cell + component;
    return start[at]
        - dt * (outflow + sources.draw(cell) * content[at] - sources.injection(cell, component));
  }

  /** The gap between a cell's iterate and its {@link #books}, as a share of its pore volume. */
  double imbalance(int cell) {
    book(cell);
    int at = components * cell;
    double gap =
        gap(iterate[at], books[at]) * volumeFactor[at]
            + gap(iterate[at + 1], books[at + 1]) * volumeFactor[at + 1];
    if (components == 3) {
      gap += gap(iterate[at + 2], books[at + 2]) * volumeFactor[at + 2];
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
    booked[cell] = false;
    booked[other] = false;
    if (shift * dt > 0.1 * tolerance * yardstick[other]) {
      touched[other] = true;
    }
  }

  /** Records a connection's flux as its two cells now give it. */
  void survey(int face, Outflow outflow) {
    double total = totalFlux[face];
    if (!driven[face]) {
      // All phases go with the total. Its parts forth and back spare a branch.
      double forth = 0.5 * (total + Math.abs(total));
      double back = total - forth;
      int i = components * first[face];
      int j = components * second[face];
      flux[components * face] = forth * content[i] + back * content[j];
      flux[components * face + 1] = forth * content[i + 1] + back * content[j + 1];
      if (components == 3) {
        flux[3 * face + 2] = forth * content[i + 2] + back * content[j + 2];
      }
      return;
    }
    outflow.measure(first[face], second[face], total, transmissibility[face]);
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
    booked[cell] = false;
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
