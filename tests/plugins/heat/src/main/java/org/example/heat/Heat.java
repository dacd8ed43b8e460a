package org.example.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;

/** Reads the flow's fluxes and writes its viscosities, so the two are iterated together. */
final class Heat implements Participant {
  private static final List<Component> LIQUIDS = List.of(Component.WATER, Component.OIL);

  /** Of each cell: in K, in K/s over the last step, and in J/K. */
  private record State(double[] temperature, double[] trend, double[] capacity) {}

  private final GridView grid;
  private final Materials materials;
  private final EnergyBalance balance;
  private final List<Port.Input> amounts;

  /** The widest difference in temperature, against which errors are measured. */
  private final double span;

  private State accepted;
  private State solved;

  Heat(Setup setup, Materials materials) {
    this.materials = materials;
    grid = setup.grid();
    Map<String, Double> injected = setup.parameters().byWell("injected");
    balance = new EnergyBalance(grid, materials, injected);
    amounts = materials.fluids.stream().map(fluid -> ReservoirPorts.amount(fluid, grid)).toList();
    span =
        injected.values().stream()
            .mapToDouble(kelvin -> Math.abs(kelvin - materials.initialTemperature))
            .reduce(1, Math::max);
    double[] temperature = new double[grid.cells()];
    Arrays.fill(temperature, materials.initialTemperature);
    List<double[]> initial = amounts.stream().map(port -> setup.initial(port.name())).toList();
    accepted = new State(temperature, new double[grid.cells()], materials.capacities(initial));
    solved = accepted;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(amounts);
    materials.fluids.forEach(fluid -> ports.add(ReservoirPorts.flux(fluid, grid)));
    ports.add(ReservoirPorts.SOURCES);
    LIQUIDS.forEach(liquid -> ports.add(ReservoirPorts.viscosityFactor(liquid, grid)));
    ports.add(new Port.Output("temperature", "K", grid.cells()));
    ports.add(new Port.Output("heat-gained", "J", 1));
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    solved = accepted;
    putViscosities(out);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    double[] before = accepted.temperature();
    Exchanges system = balance.assemble(before, accepted.capacity(), step.size(), in);
    double[] nodes = Arrays.copyOf(before, system.nodes());
    Arrays.fill(nodes, before.length, nodes.length, materials.initialTemperature);
    int iterations = system.solve(nodes);
    if (iterations < 0) {
      return new Outcome.Failed("", "the temperatures did not converge", 1);
    }
    double[] after = Arrays.copyOf(nodes, before.length);
    double[] trend = new double[after.length];
    Arrays.setAll(trend, cell -> (after[cell] - before[cell]) / step.size());
    double residual = viscosityChange(solved.temperature(), after);
    List<double[]> held = amounts.stream().map(port -> in.get(port.name())).toList();
    solved = new State(after, trend, materials.capacities(held));
    putViscosities(out);
    out.put("temperature", after);
    out.put("heat-gained", new double[] {gained()});
    // Backward Euler errs by half of what the last step's trend fails to predict.
    double error = step.size() / 2 * distance(trend, accepted.trend()) / span;
    return new Outcome.Solved(residual, error, "", iterations);
  }

  /** How far the viscosities that the flow has used are from the new ones, as a share. */
  private double viscosityChange(double[] used, double[] fresh) {
    double change = 0;
    for (Component liquid : LIQUIDS) {
      double[] from = materials.viscosityFactors(liquid, used);
      double[] to = materials.viscosityFactors(liquid, fresh);
      for (int cell = 0; cell < to.length; cell++) {
        change = Math.max(change, Math.abs(from[cell] / to[cell] - 1));
      }
    }
    return change;
  }

  private static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .mapToDouble(at -> Math.abs(a[at] - b[at]))
        .reduce(0, Math::max);
  }

  private double gained() {
    return IntStream.range(0, grid.cells())
        .mapToDouble(
            cell ->
                solved.capacity()[cell]
                    * (solved.temperature()[cell] - materials.initialTemperature))
        .sum();
  }

  private void putViscosities(Outputs out) {
    for (Component liquid : LIQUIDS) {
      String port = ReservoirPorts.viscosityFactor(liquid, grid).name();
      out.put(port, materials.viscosityFactors(liquid, solved.temperature()));
    }
  }

  @Override
  public void accept(Step step) {
    accepted = solved;
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(
        Map.of(
            "temperature",
            accepted.temperature(),
            "trend",
            accepted.trend(),
            "capacity",
            accepted.capacity()));
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted =
        new State(snapshot.get("temperature"), snapshot.get("trend"), snapshot.get("capacity"));
  }
}
