package org.example.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

/**
 * One implicit step. For a cell of heat capacity C, streams of capacity rate w that enter it, and
 * conductances G: C (T - T_old) / Δt = Σ w (T_upstream - T) + Σ G (T_neighbour - T). The flow's
 * mass balance makes this the balance of energy. Each well has a node after the cells, in which
 * what it draws is mixed, so that cross-flow carries heat too.
 */
final class EnergyBalance {
  private final GridView grid;
  private final Materials materials;
  private final Map<String, Double> injected;

  EnergyBalance(GridView grid, Materials materials, Map<String, Double> injected) {
    this.grid = grid;
    this.materials = materials;
    this.injected = injected;
  }

  /** The equations for the temperatures after {@code dt}. */
  Exchanges assemble(double[] temperature, double[] capacity, double dt, Inputs in) {
    List<SourceRates> sources =
        in.collect(ReservoirPorts.SOURCES.name()).stream().map(SourceRates::new).toList();
    int links = grid.connections() + sources.stream().mapToInt(SourceRates::entries).sum();
    Exchanges system = new Exchanges(grid.cells() + sources.size(), links);
    for (int cell = 0; cell < grid.cells(); cell++) {
      system.pull(cell, capacity[cell] / dt, temperature[cell]);
    }
    addConnections(system, in);
    for (int index = 0; index < sources.size(); index++) {
      addSource(system, sources.get(index), grid.cells() + index);
    }
    return system;
  }

  private void addConnections(Exchanges system, Inputs in) {
    double[] forward = new double[grid.connections()];
    Arrays.setAll(forward, link -> materials.conductivity * grid.areaOverDistance()[link]);
    double[] backward = forward.clone();
    for (Component fluid : materials.fluids) {
      double[] flux = in.get(ReservoirPorts.flux(fluid, grid).name());
      double each = materials.capacityOf(fluid);
      for (int link = 0; link < flux.length; link++) {
        forward[link] += each * Math.max(flux[link], 0);
        backward[link] += each * Math.max(-flux[link], 0);
      }
    }
    for (int link = 0; link < forward.length; link++) {
      system.link(grid.first()[link], grid.second()[link], forward[link], backward[link]);
    }
  }

  private void addSource(Exchanges system, SourceRates source, int node) {
    double fresh = injected.getOrDefault(source.source(), materials.initialTemperature);
    double allDrawn = 0;
    for (int entry = 0; entry < source.entries(); entry++) {
      double drawn = 0;
      double returned = 0;
      for (Component fluid : materials.fluids) {
        double each = materials.capacityOf(fluid);
        drawn += each * source.drawn(entry, fluid);
        returned += each * source.returned(entry, fluid);
        system.pull(source.cell(entry), each * source.supplied(entry, fluid), fresh);
      }
      system.link(source.cell(entry), node, drawn, returned);
      allDrawn += drawn;
    }
    if (allDrawn == 0) {
      system.pull(node, 1, fresh);
    }
  }
}
