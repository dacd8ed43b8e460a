package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.table.TimeSeries;

/**
 * The network as a participant. It solves for its sources with the matrix's linearised response in
 * its own equations, so that the pair converges at any permeability and step.
 */
public final class ConduitTransport implements Participant {
  private static final int CACHED_STEPS = 3;

  private final Conduits conduits;
  private final int count;
  private final PlugFlow plug;
  private final StepCache<DMatrixRMaj> depletions;
  private final WallExchange exchange;

  /** The total concentration at each inlet. */
  private final List<TimeSeries> feeds;

  private State accepted;
  private State latest;

  private record State(double[] carried, double[] sources, double[] passed) {}

  public ConduitTransport(Conduits conduits) {
    this.conduits = conduits;
    count = conduits.pieces().size();
    plug = new PlugFlow(conduits.flow(), conduits.pieces());
    depletions = new StepCache<>(CACHED_STEPS, plug::depletion);
    exchange = new WallExchange(conduits);
    Binding binding = conduits.binding();
    feeds =
        conduits.feeds().stream()
            .map(
                free ->
                    new TimeSeries(
                        free.times(),
                        Arrays.stream(free.values()).map(binding::total).toArray(),
                        free.linear()))
            .toList();
    accepted =
        new State(
            Arithmetic.filled(count, binding.total(conduits.initial())),
            new double[count],
            new double[2]);
    latest = accepted;
  }

  @Override
  public List<Port> ports() {
    return List.of(
        NetworkField.WALL_AT_REST.input(count),
        NetworkField.RESISTANCE.input(count * count),
        NetworkField.RELIEF.input(count),
        NetworkField.SOURCE.output(count),
        NetworkField.CARRIED.output(count),
        NetworkField.OUTLET.output(conduits.flow().outlets().length),
        NetworkField.PASSED.output(2));
  }

  @Override
  public void begin(Step step, Outputs out) {
    latest = accepted;
    out.put(NetworkField.SOURCE.port(), accepted.sources);
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    double[][] fed = feeds.stream().map(feed -> slices(feed, step)).toArray(double[][]::new);
    Optional<double[]> sources =
        conduits.permeability() == 0
            ? Optional.of(new double[count])
            : exchange.solve(equations(step, fed, in), latest.sources);
    if (sources.isEmpty()) {
      return new Outcome.Failed("the walls", "the exchange with the matrix does not converge", 1);
    }
    PlugFlow.Carried carried = plug.carry(step.size(), accepted.carried, fed, sources.get());
    double[] inflows = conduits.flow().inflows();
    int[] inlets = conduits.flow().inlets();
    int[] outlets = conduits.flow().outlets();
    double[] rates = {
      IntStream.range(0, inlets.length)
          .mapToDouble(at -> inflows[inlets[at]] * Arrays.stream(fed[at]).sum() / PlugFlow.SLICES)
          .sum(),
      IntStream.range(0, outlets.length)
          .mapToDouble(at -> -inflows[outlets[at]] * carried.outlets()[at])
          .sum()
    };
    latest =
        new State(
            carried.pieces(), sources.get(), Arithmetic.plus(accepted.passed, step.size(), rates));
    out.put(NetworkField.SOURCE.port(), latest.sources);
    out.put(NetworkField.CARRIED.port(), latest.carried);
    out.put(NetworkField.OUTLET.port(), carried.outlets());
    out.put(NetworkField.PASSED.port(), latest.passed);
    return Outcome.solved();
  }

  private static double[] slices(TimeSeries feed, Step step) {
    double slice = step.size() / PlugFlow.SLICES;
    return IntStream.range(0, PlugFlow.SLICES)
        .mapToDouble(k -> feed.mean(step.start() + k * slice, step.start() + (k + 1) * slice))
        .toArray();
  }

  private WallExchange.Equations equations(Step step, double[][] fed, Inputs in) {
    double[] resistance = in.get(NetworkField.RESISTANCE.port());
    double[] relief = in.get(NetworkField.RELIEF.port());
    return new WallExchange.Equations(
        plug.carry(step.size(), accepted.carried, fed, new double[count]).pieces(),
        depletions.get(step.size()),
        exchange.films(StepCache.rounded(step.size()), accepted.carried, resistance, relief),
        in.get(NetworkField.WALL_AT_REST.port()),
        resistance,
        relief);
  }

  @Override
  public void accept(Step step) {
    accepted = latest;
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(
        Map.of(
            "carried", accepted.carried, "sources", accepted.sources, "passed", accepted.passed));
  }

  @Override
  public void restore(Snapshot snapshot) {
    accepted = new State(snapshot.get("carried"), snapshot.get("sources"), snapshot.get("passed"));
    latest = accepted;
  }
}
