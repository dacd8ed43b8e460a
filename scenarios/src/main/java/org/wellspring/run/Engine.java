package org.wellspring.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.actors.Placement;
import org.wellspring.actors.Session;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.threads.WorkerPool;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Study;
import org.wellspring.wiring.Plans;

/** The actors and threads that solve scenarios. They start in the background: make this early. */
public final class Engine implements AutoCloseable {
  private final int threads;
  private final CompletableFuture<ActorRuntime> runtime;
  private final Placement placement;

  public Engine(int threads) {
    this.threads = threads;
    placement = Placement.LOCAL;
    runtime =
        CompletableFuture.supplyAsync(
            () -> {
              RunLog.context();
              return ActorRuntime.start(threads);
            },
            task -> new Thread(task, "wellspring-start").start());
  }

  private Engine(Engine local, Placement placement) {
    threads = local.threads;
    runtime = local.runtime;
    this.placement = placement;
  }

  /** This engine, with the help of other nodes. Closing either closes both. */
  public Engine with(Placement nodes) {
    return new Engine(this, nodes);
  }

  int threads() {
    return threads;
  }

  /** Solves a case of any kind. Interrupting the calling thread cancels it. */
  RunResult solve(Case subject, Audience audience) {
    return solve(subject, 1, audience);
  }

  RunResult solve(Case subject, int subdomains, Audience audience) {
    // Subdomains solve side by side, so the pool has only the threads that they leave.
    try (WorkerPool workers = new WorkerPool(Math.max(1, threads + 1 - subdomains))) {
      if (subject instanceof Standalone alone && alone.model() instanceof Study study) {
        return new StudyBench(runtime::join, workers, audience).run(study);
      }
      Deque<Plan> first = new ArrayDeque<>(List.of(Plans.of(subject, workers, subdomains)));
      audience.onStart(first.element().members());
      Supplier<Plan> plans =
          () -> first.isEmpty() ? Plans.of(subject, workers, subdomains) : first.remove();
      return runtime.join().run(plans, placement, audience, audience.checkpoints());
    }
  }

  /** Starts the actors of a plan, to be advanced period by period. */
  public Session open(Plan plan) {
    return runtime.join().open(plan);
  }

  @Override
  public void close() {
    runtime.join().close();
  }
}
