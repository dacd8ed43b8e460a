package org.wellspring.actors.coordinator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.actors.message.ToHost;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.stepping.Convergence;
import org.wellspring.coupling.stepping.Objection;
import org.wellspring.coupling.stepping.StepControl;
import org.wellspring.coupling.stepping.Times;
import org.wellspring.coupling.wiring.Endpoint;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** The actor that owns the clock: it tries steps, and accepts or rejects them. It sees no field. */
public final class Coordinator {
  /** The listener's thread confirms after each report, and after this many attempts. */
  public static final int ATTEMPTS_PER_RECEIPT = 64;

  // The arrays of its part of a checkpoint.
  static final String COUNTS = "counts";
  private static final String STEP_CONTROL = "step control";
  private static final String SECONDS = "seconds";

  // The two rounds that restore the hosts come before every step.
  private static final Stamp RESTORE = new Stamp(-1, 0, 0, 1);
  private static final Stamp SETTLE = new Stamp(-1, 0, 0, 2);

  /** A step that is taken, but that the hosts have yet to accept. */
  private record Taken(Step step, Attempt attempt, int period, boolean report) {}

  private final Plan plan;
  private final Wiring wiring;
  private final StepControl control;
  private final Rounds rounds;
  private final Journal journal;
  private @Nullable Trial trial;
  private @Nullable Taken taken;
  private @Nullable String crash;
  private boolean recoverable;
  private boolean checkpointWanted;
  private boolean checkpointing;
  private boolean resting = true;
  private boolean failed;

  private Coordinator(
      Plan plan, Wiring wiring, List<ActorRef<ToHost>> hosts, ActorRef<ToCollector> collector) {
    this.plan = plan;
    this.wiring = wiring;
    control = new StepControl(List.of(), plan.settings());
    rounds = new Rounds(hosts);
    journal = new Journal(collector);
  }

  /** Connects the hosts and rests until it is given periods. */
  public static Behavior<ToCoordinator> start(
      Plan plan,
      Wiring wiring,
      ActorRef<ToCoordinator> self,
      List<ActorRef<ToHost>> hosts,
      ActorRef<ToCollector> collector,
      Consumer<Event> events) {
    for (Endpoint endpoint : wiring.endpoints()) {
      List<ActorRef<ToHost>> consumers = new ArrayList<>();
      for (Endpoint.Link link : endpoint.links()) {
        consumers.add(hosts.get(link.consumer()));
      }
      hosts.get(endpoint.index()).tell(new ToHost.Connect(self, collector, consumers));
    }
    Coordinator coordinator = new Coordinator(plan, wiring, hosts, collector);
    return Guarded.behavior(coordinator::onMessage, events);
  }

  private void onMessage(ToCoordinator message) {
    if (failed) {
      return;
    }
    if (message instanceof ToCoordinator.Reply reply) {
      onReply(reply);
    } else if (message instanceof ToCoordinator.Delivered delivered) {
      journal.delivered(delivered);
      if (!resting && rounds.isComplete()) {
        proceed();
      }
    } else if (message instanceof ToCoordinator.Advance advance) {
      resting = false;
      control.extend(advance.periods());
      proceed();
    } else if (message instanceof ToCoordinator.Resume resume) {
      resting = false;
      control.extend(resume.periods());
      restore(resume.checkpoint());
    } else if (message instanceof ToCoordinator.WantCheckpoint) {
      checkpointWanted = true;
    } else if (message instanceof ToCoordinator.Cancel cancel) {
      recoverable = false;
      finish(Optional.of(cancel.reason()));
    }
  }

  /** The state once a step is accepted and counted, when the next is proposed but not solved. */
  private Snapshot snapshot() {
    double[] seconds = new double[plan.members().size()];
    Arrays.setAll(seconds, rounds::seconds);
    return new Snapshot(
        Map.of(STEP_CONTROL, control.state(), COUNTS, journal.counts(), SECONDS, seconds));
  }

  private void restore(Checkpoint checkpoint) {
    List<String> names = plan.members().stream().map(Member::name).toList();
    if (!checkpoint.members().keySet().equals(Set.copyOf(names))) {
      finish(Optional.of("the checkpoint is of a run with other participants"));
      return;
    }
    control.restore(checkpoint.coordinator().get(STEP_CONTROL));
    journal.restore(checkpoint.coordinator().get(COUNTS));
    rounds.inherit(checkpoint.coordinator().get(SECONDS));
    for (int member = 0; member < names.size(); member++) {
      Snapshot state = Objects.requireNonNull(checkpoint.members().get(names.get(member)));
      rounds.send(member, new ToHost.Restore(RESTORE, state));
    }
  }

  private void onReply(ToCoordinator.Reply reply) {
    boolean current = rounds.take(reply);
    if (reply instanceof ToCoordinator.Crashed crashed) {
      // A crash is never stale: that participant takes no more calls.
      if (crash == null) {
        crash = describe(crashed);
        recoverable = crashed.recoverable();
      }
      // After a crash in begin, the round is awaited for the report that rides with it.
      if (!current || !crashed.inBegin() || taken == null) {
        finish(Optional.of(crash));
        return;
      }
    }
    if (current && rounds.isComplete()) {
      afterRound();
    }
  }

  private void afterRound() {
    if (rounds.stamp().compareRound(RESTORE) == 0) {
      for (int member = 0; member < plan.members().size(); member++) {
        rounds.send(member, new ToHost.Settle(SETTLE, rounds.parcels(member)));
      }
    } else if (rounds.stamp().compareRound(SETTLE) == 0) {
      proceed();
    } else {
      afterRoundOfStep();
    }
  }

  private void afterRoundOfStep() {
    if (taken != null) {
      Stamp stamp = Stamp.of(taken.step(), 0);
      journal.attempted(stamp, taken.attempt());
      if (taken.report()) {
        journal.report(new ToCollector.ReportDue(stamp, taken.period(), taken.step().end()));
      }
      if (checkpointing) {
        journal.checkpoint(new ToCollector.CheckpointDue(stamp, control.time(), snapshot()));
      }
      taken = null;
    }
    if (crash != null || trial == null) {
      finish(Optional.ofNullable(crash));
      return;
    }
    trial.advance();
    if (rounds.isComplete()) {
      decide(trial.step(0), trial.convergence());
    }
  }

  private void decide(Step step, Convergence convergence) {
    double error = convergence.errorEstimate();
    Optional<Objection> failure = convergence.failure();
    if (failure.isPresent()) {
      journal.attempted(rounds.stamp(), attempt(step, convergence, failure.get().describe()));
      if (!control.cut()) {
        finish(Optional.of(failure.get().describeGivingUp(step)));
        return;
      }
    } else if (control.isTooInaccurate(error)) {
      String member = plan.members().get(convergence.leastAccurate()).name();
      String cause = "'" + member + "': the error estimate is too large";
      journal.attempted(rounds.stamp(), attempt(step, convergence, cause));
      control.refine(error);
    } else {
      taken =
          new Taken(
              step, attempt(step, convergence, null), control.period(), control.endsAtReport());
      control.accept(error, convergence.iterations());
    }
    trial = null;
    proceed();
  }

  private static Attempt attempt(Step step, Convergence convergence, @Nullable String rejection) {
    return new Attempt(
        step.start(),
        step.end(),
        convergence.iterations(),
        convergence.residual(),
        convergence.errorEstimate(),
        Optional.ofNullable(rejection));
  }

  /** Begins the next attempt, with which the acceptance of the last one rides. */
  private void proceed() {
    if (journal.isFull()) {
      return;
    }
    if (control.isFinished() && taken == null) {
      finish(Optional.empty());
      return;
    }
    trial = control.isFinished() ? null : new Trial(plan, wiring, control, rounds, journal);
    checkpointing = checkpointWanted && taken != null;
    checkpointWanted &= !checkpointing;
    int round = rounds.next();
    for (int member = 0; member < plan.members().size(); member++) {
      Optional<ToHost.Accept> accept =
          taken == null
              ? Optional.empty()
              : Optional.of(
                  new ToHost.Accept(
                      taken.step(), round, rounds.parcels(member), taken.report(), checkpointing));
      rounds.send(
          member, trial == null ? accept.orElseThrow() : new ToHost.Begin(trial.step(0), accept));
    }
    rounds.forgetParcels();
  }

  private String describe(ToCoordinator.Crashed crashed) {
    String name = plan.members().get(crashed.receipt().member()).name();
    return "at "
        + Times.describe(control.time())
        + ", participant '"
        + name
        + "' "
        + crashed.cause();
  }

  private void finish(Optional<String> failure) {
    resting = true;
    failed = failure.isPresent();
    List<RunResult.MemberTime> times = new ArrayList<>();
    for (Member member : plan.members()) {
      times.add(
          new RunResult.MemberTime(
              member.name(), member.kind(), "local", rounds.seconds(times.size())));
    }
    journal.finish(rounds.stamp(), failure, recoverable, times);
  }
}
