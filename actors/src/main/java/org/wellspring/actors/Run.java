package org.wellspring.actors;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorSystem;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.DispatcherSelector;
import org.apache.pekko.actor.typed.Props;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Adapter;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.wellspring.actors.coordinator.Collector;
import org.wellspring.actors.coordinator.Coordinator;
import org.wellspring.actors.coordinator.Event;
import org.wellspring.actors.coordinator.Fault;
import org.wellspring.actors.host.Crew;
import org.wellspring.actors.host.SolverThreads;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.stepping.Times;
import org.wellspring.coupling.team.Post;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.coupling.wiring.Wiring;

/** One run, as the thread that asked for it sees it: starts the actors, and feeds the listener. */
final class Run {
  private static final long CANCEL_GRACE_SECONDS = 2;

  private final ActorSystem system;
  private final Outposts outposts;
  private final Post post;
  private final Crew crew;

  /** Bounded by the coordinator, which pauses while too many events are unconfirmed. */
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  private final ActorRef<ToCoordinator> coordinator;
  private final Cancellable timer;
  private volatile RunResult result = new RunResult(Optional.empty(), 0, 0, 0, 0, List.of());

  private Optional<Fault> fault = Optional.empty();
  private boolean awaitsCheckpoint;
  private long attempts;
  private int reports;
  private double time;

  Run(ActorSystem system, Plan plan, Wiring wiring, Outposts outposts) {
    this.system = system;
    this.outposts = outposts;
    int threads = system.settings().config().getInt(SolverThreads.DISPATCHER + ".threads");
    post = new Post(threads, outposts::post);
    crew = new Crew(plan.members().size(), plan.settings().patience(), post);
    // The coordinator shares the hosts' threads, so that a stage follows another without a wake-up.
    Props props = DispatcherSelector.fromConfig(SolverThreads.DISPATCHER);
    coordinator =
        Adapter.spawnAnonymous(
            system, Behaviors.setup(context -> spawn(context, plan, wiring, props)), props);
    timer = crew.watch(Adapter.toTyped(system), coordinator);
  }

  private Behavior<ToCoordinator> spawn(
      ActorContext<ToCoordinator> context, Plan plan, Wiring wiring, Props props) {
    try {
      Map<Integer, ActorRef<ToHost>> hosts = new TreeMap<>();
      for (Endpoint endpoint : wiring.endpoints()) {
        int member = endpoint.index();
        hosts.put(
            member,
            outposts.has(member)
                ? context.spawnAnonymous(
                    Addressees.<ToHost>standIn(message -> outposts.send(member, message)), props)
                : crew.spawn(context, plan.members().get(member), endpoint));
      }
      Consumer<Event> sink = events::add;
      ActorRef<ToCollector> collector =
          context.spawn(
              Collector.create(plan.members().stream().map(Member::share).toList(), sink),
              "collector",
              props);
      outposts.connect(new Addressees(hosts, context.getSelf(), collector, post), sink);
      return Coordinator.start(
          plan, wiring, context.getSelf(), List.copyOf(hosts.values()), collector, sink);
    } catch (Throwable thrown) {
      events.add(new Event.Broken(thrown));
      return Behaviors.stopped();
    }
  }

  /** Sets the coordinator going, and feeds the listener. The actors stop unless all goes well. */
  void advance(ToCoordinator order, RunListener listener, Checkpoints checkpoints) {
    RunResult reached = result.failed("the run was stopped by an exception");
    if (order instanceof ToCoordinator.Resume resume) {
      time = resume.checkpoint().time();
    }
    try {
      coordinator.tell(order);
      reached = deliver(listener, checkpoints);
    } catch (InterruptedException e) {
      reached = cancel();
      Thread.currentThread().interrupt();
    } finally {
      result = outposts.annotate(reached);
      if (reached.failure().isPresent()) {
        stop();
      }
    }
  }

  RunResult result() {
    return result;
  }

  /** Present if the run has failed in a way that a restart may mend. */
  Optional<Fault> fault() {
    return fault;
  }

  void stop() {
    timer.cancel();
    outposts.close();
    crew.abandon();
    system.stop(Adapter.toClassic(coordinator));
  }

  /** Ends the run from any thread, without the help of its actors. */
  void abort(String reason) {
    crew.abandon();
    events.add(new Event.Finished(result.failed(reason), Optional.empty()));
  }

  private RunResult deliver(RunListener listener, Checkpoints checkpoints)
      throws InterruptedException {
    while (true) {
      Event event = events.take();
      if (event instanceof Event.Attempted attempted) {
        time = attempted.attempt().rejection().isEmpty() ? attempted.attempt().end() : time;
        listener.onAttempt(attempted.attempt());
        if (!awaitsCheckpoint && checkpoints.isDue()) {
          awaitsCheckpoint = true;
          coordinator.tell(new ToCoordinator.WantCheckpoint());
        }
        if (++attempts % Coordinator.ATTEMPTS_PER_RECEIPT == 0) {
          coordinator.tell(new ToCoordinator.Delivered(attempts, reports));
        }
      } else if (event instanceof Event.Reported reported) {
        listener.onReport(reported.report());
        coordinator.tell(new ToCoordinator.Delivered(attempts, ++reports));
      } else if (event instanceof Event.Checkpointed taken) {
        awaitsCheckpoint = false;
        checkpoints.save(taken.checkpoint());
      } else if (event instanceof Event.Finished finished) {
        fault = finished.fault();
        return finished.result();
      } else if (event instanceof Event.Lost lost) {
        fault = lost.recoverable() ? Optional.of(Fault.LOSS) : Optional.empty();
        return result.failed("at " + Times.describe(time) + ", " + lost.cause());
      } else if (event instanceof Event.Broken broken) {
        if (broken.cause() instanceof OutOfMemoryError full) {
          throw full;
        }
        throw new IllegalStateException("the actors of the run broke down", broken.cause());
      }
    }
  }

  /** Stops the calls, and waits briefly for the coordinator's counts. */
  private RunResult cancel() {
    String reason = "the run was cancelled";
    coordinator.tell(new ToCoordinator.Cancel(reason));
    crew.abandon();
    try {
      for (Event event; (event = events.poll(CANCEL_GRACE_SECONDS, TimeUnit.SECONDS)) != null; ) {
        // Even a run that got to its end counts as cancelled: the listener missed some of it.
        if (event instanceof Event.Finished finished) {
          return finished.result().failed(reason);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return result.failed(reason);
  }
}
