package org.wellspring.actors;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.pekko.actor.ActorSystem;
import org.wellspring.actors.host.SolverThreads;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.wiring.Wiring;

/** An actor system that runs plans, one after another or side by side. */
public final class ActorRuntime implements AutoCloseable {
  private final ActorSystem system;
  private final Set<Session> sessions = new HashSet<>();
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
    try (Session session = open(plan)) {
      session.advance(plan.periods(), listener);
      return session.result();
    }
  }

  /**
   * Runs as {@link #run(Plan, RunListener)} does, but from the latest checkpoint, and saves those
   * that are due. If a participant throws, the run goes on from the latest checkpoint, a few times.
   *
   * @param plans gives the same plan each time, with fresh participants
   */
  public RunResult run(Supplier<Plan> plans, RunListener listener, Checkpoints checkpoints) {
    return run(plans, Placement.LOCAL, listener, checkpoints);
  }

  /** The same on the nodes of a placement. The run also goes on when one of them is lost. */
  public RunResult run(
      Supplier<Plan> plans, Placement placement, RunListener listener, Checkpoints checkpoints) {
    return new Supervisor(() -> open(plans.get(), placement, listener), listener, checkpoints)
        .run();
  }

  /**
   * Starts the actors of a plan, at time zero. They run the periods that the session is given,
   * whatever periods the plan has.
   *
   * @throws org.wellspring.coupling.wiring.WiringException if the members do not fit together
   */
  public Session open(Plan plan) {
    return open(plan, Placement.LOCAL, new RunListener() {});
  }

  private Session open(Plan plan, Placement placement, RunListener listener) {
    Wiring wiring = Wiring.of(plan);
    Outposts outposts = placement.place(plan, wiring, listener::onPlacement);
    synchronized (sessions) {
      if (closed) {
        outposts.close();
        throw new IllegalStateException("the runtime is closed");
      }
      Session session = new Session(system, plan, wiring, outposts, this::forget);
      sessions.add(session);
      return session;
    }
  }

  private void forget(Session session) {
    synchronized (sessions) {
      sessions.remove(session);
    }
  }

  /** Fails the runs under way and starts the shutdown, without waiting for it. */
  @Override
  public void close() {
    synchronized (sessions) {
      closed = true;
      for (Session session : sessions) {
        session.abort("the runtime was closed during the run");
      }
    }
    system.terminate();
  }
}
