package org.wellspring.run;

import java.util.concurrent.CompletableFuture;
import org.wellspring.actors.ActorRuntime;
import org.wellspring.actors.Session;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.threads.WorkerPool;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.ReservoirPlan;

/** The actors and threads that solve scenarios. They start in the background: make this early. */
public final class Engine implements AutoCloseable {
  private final int threads;
  private final CompletableFuture<ActorRuntime> runtime;

  public Engine(int threads) {
    this.threads = threads;
    runtime =
        CompletableFuture.supplyAsync(
            () -> {
              RunLog.context();
              return ActorRuntime.start(threads);
            },
            task -> new Thread(task, "wellspring-start").start());
  }

  int threads() {
    return threads;
  }

  /** Solves a scenario. Interrupting the calling thread cancels it. */
  RunResult solve(Scenario scenario, RunListener listener) {
    try (WorkerPool workers = new WorkerPool(threads)) {
      Plan plan = ReservoirPlan.of(scenario, workers);
      return runtime.join().run(plan, listener);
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
