package org.wellspring.benchmark.kernel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.benchmark.timing.Forwarding;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.threads.WorkerPool;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Step;
import org.wellspring.participant.Workers;
import org.wellspring.physics.linear.Kernel;
import org.wellspring.physics.linear.MultigridSolver;
import org.wellspring.physics.pressure.PressureField;
import org.wellspring.physics.transport.TransportFront;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.Plans;

/**
 * A real run, stopped after the first transport solve of a step, with what that solve was given.
 */
final class StoppedRun implements AutoCloseable {
  private static final Outputs NOWHERE = (name, values) -> {};

  private final WorkerPool pool;
  private final int cells;
  private final PressureField pressure;
  private final TransportFront transport;
  private final Call call;
  private volatile boolean serial;

  private record Call(Kernel product, Kernel cycle, Step step, Inputs inputs, Outcome outcome) {}

  /** Keeps a copy of all that is read from it, and answers from that ever after. */
  private static final class Recording implements Inputs {
    private final Inputs live;
    private final Map<String, double[]> fields = new ConcurrentHashMap<>();
    private final Map<String, List<Inputs.Part>> parts = new ConcurrentHashMap<>();

    Recording(Inputs live) {
      this.live = live;
    }

    @Override
    public double[] get(String name) {
      return fields.computeIfAbsent(name, key -> live.get(key).clone());
    }

    @Override
    public List<Inputs.Part> collect(String name) {
      return parts.computeIfAbsent(name, key -> List.copyOf(live.collect(key)));
    }
  }

  /** Ends the run by throwing, which alone leaves all participants in mid-step. */
  private final class Stopper extends Forwarding {
    private final int steps;
    private final AtomicReference<@Nullable Call> caught;

    Stopper(Participant transport, int steps, AtomicReference<@Nullable Call> caught) {
      super(transport);
      this.steps = steps;
      this.caught = caught;
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      if (step.index() < steps || step.iteration() > 0) {
        return super.solve(step, in, out);
      }
      Inputs recorded = new Recording(in);
      MultigridSolver solver = pressure.solver();
      caught.set(
          new Call(
              solver.product(), solver.cycle(), step, recorded, super.solve(step, recorded, out)));
      throw new CancellationException("stopped for the benchmarks, as intended");
    }
  }

  /** Runs a deck until so many steps are accepted, and into the next. */
  StoppedRun(Path deck, int steps, int threads) throws IOException {
    Reading reading = Cases.read(deck);
    Scenario scenario =
        reading.scenario().orElseThrow(() -> new IOException(reading.problems().toString()));
    cells = scenario.reservoir().grid().cellCount();
    pool = new WorkerPool(threads);
    Plan plan = Plans.of(scenario, (chunks, task) -> workers().forEach(chunks, task));
    pressure = find(plan, PressureField.class);
    transport = find(plan, TransportFront.class);
    AtomicReference<@Nullable Call> caught = new AtomicReference<>();
    try (ActorRuntime runtime = ActorRuntime.start(threads)) {
      Plan stopping =
          Forwarding.within(
              plan, one -> one instanceof TransportFront ? new Stopper(one, steps, caught) : one);
      RunResult result = runtime.run(stopping, new RunListener() {});
      Call last = caught.get();
      if (last == null || !(last.outcome() instanceof Outcome.Solved)) {
        pool.close();
        throw new IOException(
            deck
                + " has no transport solve to repeat after "
                + steps
                + " steps; it took "
                + result.steps()
                + ". Choose other --steps."
                + result.failure().map(why -> " " + why).orElse(""));
      }
      call = last;
    }
  }

  private static <T> T find(Plan plan, Class<T> type) {
    return plan.members().stream()
        .map(Member::participant)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  int cells() {
    return cells;
  }

  /** The threads that the participants now use. */
  Workers workers() {
    return serial ? Workers.SERIAL : pool;
  }

  void useOneThread(boolean one) {
    serial = one;
  }

  Kernel product() {
    return call.product();
  }

  Kernel cycle() {
    return call.cycle();
  }

  /**
   * Puts the transport back to its first guess. Without this, a sweep would start at the answer.
   */
  void rewind() {
    transport.begin(call.step(), NOWHERE);
  }

  Outcome sweep() {
    return transport.solve(call.step(), call.inputs(), NOWHERE);
  }

  /** Whether a sweep ends exactly as it did in the run, and so does the same work. */
  boolean repeats() {
    rewind();
    return sweep().equals(call.outcome());
  }

  @Override
  public void close() {
    pool.close();
  }
}
