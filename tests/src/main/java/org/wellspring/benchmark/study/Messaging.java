package org.wellspring.benchmark.study;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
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
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.run.CaseRun;
import org.wellspring.run.Cases;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.verify.Comparison;
import org.wellspring.wiring.Plans;

/**
 * What 500 well actors cost. Messaging is all the time, from the first call to the last report,
 * that the participants' own calls do not explain. Wells are taken to share the threads perfectly,
 * so a thread that idles while wells solve counts as messaging too.
 */
final class Messaging implements Refinement {
  private static final double MOST_PERCENT = 10;

  /** Notes when the first step begins, and does nothing else. */
  private record Starter(AtomicLong nanos) implements Participant {
    @Override
    public List<Port> ports() {
      return List.of();
    }

    @Override
    public void begin(Step step, Outputs out) {
      nanos.compareAndSet(0, System.nanoTime());
    }

    @Override
    public Outcome solve(Step step, Inputs in, Outputs out) {
      return Outcome.solved();
    }

    @Override
    public void accept(Step step) {}

    @Override
    public Snapshot snapshot() {
      return new Snapshot(Map.of());
    }

    @Override
    public void restore(Snapshot snapshot) {}

    /** A plan in which it is the first member to begin. */
    Plan leading(Plan plan) {
      List<Member> members = new ArrayList<>(plan.members());
      members.add(0, new Member("starter", "starter", this));
      return new Plan(
          members,
          plan.stages(),
          List.of("starter"),
          plan.accelerated(),
          plan.periods(),
          plan.settings());
    }
  }

  /** The seconds that wiring and spawning the actors took, and those of their run. */
  record Cost(RunResult result, int threads, double start, double seconds) {
    long wellActors() {
      return result.members().stream().filter(Cost::isWell).count();
    }

    double inWells() {
      return inCalls(true) / threads;
    }

    double inOthers() {
      return inCalls(false);
    }

    double messagingPercent() {
      return 100 * (seconds - inWells() - inOthers()) / seconds;
    }

    private double inCalls(boolean ofWells) {
      return result.members().stream()
          .filter(member -> isWell(member) == ofWells)
          .mapToDouble(RunResult.MemberTime::seconds)
          .sum();
    }

    private static boolean isWell(RunResult.MemberTime member) {
      return member.kind().equals("well");
    }
  }

  @Override
  public String name() {
    return "messaging";
  }

  @Override
  public String description() {
    return "the share of messaging in a pattern flood with 500 well actors";
  }

  @Override
  public List<Comparison> run(Path directory, PrintWriter out) throws IOException {
    List<Comparison> checks = new ArrayList<>();
    out.println(
        "  control  threads  steps  iterations  start, s    run, s  wells, s  others, s  messaging, %");
    for (boolean grouped : new boolean[] {false, true}) {
      PatternFlood flood = new PatternFlood(25, 20, 40, grouped);
      String control = grouped ? "group" : "well";
      Path deck = flood.writeTo(directory.resolve(control));
      for (int threads : new int[] {2, 1}) {
        Cost cost = measure(deck, threads);
        out.printf(
            Locale.ROOT,
            "  %-7s %8d %6d %11d %9.2f %9.2f %9.2f %10.2f %13.1f%n",
            control,
            threads,
            cost.result().steps(),
            cost.result().couplingIterations(),
            cost.start(),
            cost.seconds(),
            cost.inWells(),
            cost.inOthers(),
            cost.messagingPercent());
        String label = control + " control, threads " + threads + ": ";
        checks.add(
            new Comparison(label + "well actors", flood.wells(), (double) cost.wellActors(), 0));
        checks.add(
            new Comparison(label + "messaging, %", 0, cost.messagingPercent(), MOST_PERCENT));
      }
    }
    return checks;
  }

  static Cost measure(Path deck, int threads) throws IOException {
    return measure(deck, deck.resolveSibling("results"), threads, UnaryOperator.identity());
  }

  /** Runs a deck as the command does, with all its result files, and times the actors' part. */
  static Cost measure(Path deck, Path results, int threads, UnaryOperator<Participant> standIn)
      throws IOException {
    long start = System.nanoTime();
    Reading reading = Cases.read(deck);
    Scenario scenario =
        reading.scenario().orElseThrow(() -> new IOException(reading.problems().toString()));
    double[] seconds = new double[2];
    try (ActorRuntime runtime = ActorRuntime.start(threads);
        WorkerPool workers = new WorkerPool(threads)) {
      RunResult result =
          new CaseRun(scenario, reading.problems(), results, start)
              .by(
                  audience -> {
                    Plan plan = Plans.of(scenario, workers);
                    audience.onStart(plan.members());
                    Starter starter = new Starter(new AtomicLong());
                    long planned = System.nanoTime();
                    RunResult ended =
                        runtime.run(starter.leading(Forwarding.within(plan, standIn)), audience);
                    seconds[0] = 1e-9 * (double) (starter.nanos().get() - planned);
                    seconds[1] = 1e-9 * (double) (System.nanoTime() - starter.nanos().get());
                    return ended;
                  },
                  threads,
                  new RunListener() {})
              .record()
              .result();
      if (result.failure().isPresent()) {
        throw new IOException(deck + " failed: " + result.failure().get());
      }
      return new Cost(result, threads, seconds[0], seconds[1]);
    }
  }
}
