package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.participant.GridView;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.GraphSystem;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.Source;

/**
 * The balance with dispersion, which ties all cells together. The part of the dispersive flux that
 * follows the difference across a connection is implicit, and the rest is taken from the old level.
 */
final class Spreading extends Balance {
  /** A cell without carrier gets this share of its volume, so that it has an equation. */
  private static final double EMPTY = 1e-12;

  private final GridView grid;
  private final Dispersion dispersion;

  /** Its edges are the connections, then one from each cell of each source to that source. */
  private final GraphSystem system;

  private final double[] before;
  private final double[] rhs;
  private final double[] storage;
  private double[] flux = {};
  private List<Source> sources = List.of();

  Spreading(GridView grid, Solute solute, Network network, List<Source> sources) {
    super(network);
    this.grid = grid;
    dispersion = new Dispersion(grid, solute);
    IntStream cells = sources.stream().flatMapToInt(source -> Arrays.stream(source.cells()));
    IntStream mixers =
        IntStream.range(0, sources.size())
            .flatMap(at -> Arrays.stream(sources.get(at).cells()).map(cell -> network.cells + at));
    system =
        new GraphSystem(
            network.nodes,
            IntStream.concat(Arrays.stream(grid.first()), cells).toArray(),
            IntStream.concat(Arrays.stream(grid.second()), mixers).toArray());
    before = new double[network.cells];
    rhs = new double[network.nodes];
    storage = new double[network.nodes];
  }

  @Override
  void prepare(FlowStep flow) {
    flux = flow.flux();
    sources = flow.sources();
    network.update(flux, sources);
    dispersion.update(flow);
  }

  @Override
  void fill(FlowStep flow, double from, double to) {
    super.fill(flow, from, to);
    Arrays.setAll(before, cell -> flow.capacity(cell, from));
  }

  @Override
  boolean advance(double[] mass, double dt) {
    for (int cell = 0; cell < network.cells; cell++) {
      concentration[cell] = before[cell] > 0 ? mass[cell] / before[cell] : Double.NaN;
    }
    dispersion.moveAskew(concentration, mass, dt);
    assemble(dt);
    Arrays.setAll(rhs, node -> mass[node] + dt * supply[node]);
    boolean converged = system.solveFully(rhs, concentration, storage);
    // Masses follow from the fluxes, so that none is lost to the solver's residual.
    for (int node = 0; node < network.nodes; node++) {
      mass[node] = gather(node, mass, dt) - dt * network.outflow[node] * concentration[node];
    }
    for (int link = 0; link < flux.length; link++) {
      int from = grid.first()[link];
      int to = grid.second()[link];
      double moved = dt * dispersion.conductance[link] * (concentration[from] - concentration[to]);
      mass[from] -= moved;
      mass[to] += moved;
    }
    return converged;
  }

  private void assemble(double dt) {
    system.clear();
    for (int cell = 0; cell < network.cells; cell++) {
      storage[cell] = Math.max(amount[cell], EMPTY * grid.bulkVolume()[cell]);
      system.store(cell, storage[cell]);
    }
    int edge = 0;
    for (; edge < flux.length; edge++) {
      system.carry(edge, dt * flux[edge]);
      system.couple(edge, dt * dispersion.conductance[edge]);
    }
    for (int index = 0; index < sources.size(); index++) {
      Source source = sources.get(index);
      for (int entry = 0; entry < source.cells().length; entry++, edge++) {
        system.carry(edge, dt * source.drawn()[entry]);
        system.carry(edge, -dt * source.returned()[entry]);
      }
      int node = network.cells + index;
      system.store(node, network.outflow[node] > 0 ? dt * source.produced() : 1);
      storage[node] = system.diagonal(node);
    }
  }
}
