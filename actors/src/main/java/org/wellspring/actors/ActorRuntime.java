package org.wellspring.actors;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.pekko.actor.ActorSystem;
import org.wellspring.actors.host.SolverThreads;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.wiring.Wiring;

/** An actor system that runs plans, one after another or side by side. */
public final class ActorRuntime implements AutoCloseable {
  private final ActorSystem system;
  private final Set<Run> runs = new HashSet<>();
  private boolean closed;

  private ActorRuntime(ActorSystem system) {
    this.system = system;
  }

  /** Starts a runtime in which at most {@code threads} participants solve at once. */
  public static ActorRuntime start(int threads) {
    return start(threads, ConfigFactory.empty());
  }

  static ActorRuntime start(int threads, Config overrides) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, but is " + threads);
    }
    ClassLoader loader = ActorRuntime.class.getClassLoader();
    Config config =
        overrides
            .withFallback(
                ConfigFactory.parseMap(Map.of(SolverThreads.DISPATCHER + ".threads", threads)))
            .withFallback(ConfigFactory.parseResources(ActorRuntime.class, "runtime.conf"));
    return new ActorRuntime(ActorSystem.create("wellspring", config, loader));
  }

  /**
   * Runs a plan to its end, and calls the listener on this thread. What the listener throws stops
   * the run and is thrown on. An interrupt cancels the run: the result then has a failure, and the
   * thread stays interrupted.
   *
   * @throws org.wellspring.coupling.wiring.WiringException before the first step, if the members do
   *     not fit together
   */
  public RunResult run(Plan plan, RunListener listener) {
    Wiring wiring = Wiring.of(plan);
    Run run;
    synchronized (runs) {
      if (closed) {
        throw new IllegalStateException("the runtime is closed");
      }
      run = new Run(system, plan, wiring);
      runs.add(run);
    }
    try {
      return run.await(listener);
    } finally {
      synchronized (runs) {
        runs.remove(run);
      }
    }
  }

  /** Fails the runs under way and starts the shutdown, without waiting for it. */
  @Override
  public void close() {
    synchronized (runs) {
      closed = true;
      for (Run run : runs) {
        run.abort("the runtime was closed during the run");
      }
    }
    system.terminate();
  }
}
