package org.wellspring.actors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.pekko.actor.ActorSystem;
import org.wellspring.actors.coordinator.Fault;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.wiring.ScheduleCheck;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.participant.Participant;

/**
 * A run that is given its periods as it goes, and rests between them. One thread drives it at a
 * time; any thread may close it.
 */
public final class Session implements AutoCloseable {
  private final Map<String, Seat> seats = new HashMap<>();
  private final List<Period> planned;
  private final Run run;
  private final Consumer<Session> onClose;
  private final AtomicBoolean busy = new AtomicBoolean();
  private volatile boolean closed;
  private double time;

  Session(
      ActorSystem system, Plan plan, Wiring wiring, Outposts outposts, Consumer<Session> onClose) {
    this.onClose = onClose;
    planned = plan.periods();
    List<Member> seated = new ArrayList<>();
    for (Member given : plan.members()) {
      Member member = outposts.has(seated.size()) ? Absent.of(given) : given;
      Seat seat = new Seat(member);
      seats.put(member.name(), seat);
      seated.add(member.withParticipant(seat));
    }
    run =
        new Run(
            system,
            new Plan(
                seated,
                plan.stages(),
                plan.followers(),
                plan.accelerated(),
                List.of(),
                plan.settings()),
            wiring,
            outposts);
  }

  /**
   * Runs to the end of one more period, and calls the listener on this thread. What the listener
   * throws stops the run and is thrown on. An interrupt makes the run fail.
   *
   * @return the state at the period's end; empty once the run has failed, as {@link #result} tells
   * @throws IllegalArgumentException if the period does not lie ahead; the session is unharmed
   */
  public Optional<Report> advance(Period period, RunListener listener) {
    return advance(List.of(period), listener);
  }

  Optional<Report> advance(List<Period> periods, RunListener listener) {
    enter();
    try {
      LatestReport latest = new LatestReport(listener);
      if (result().failure().isEmpty()) {
        List<String> problems = new ArrayList<>();
        ScheduleCheck.checkPeriods(time, periods, problems);
        if (!problems.isEmpty()) {
          throw new IllegalArgumentException(String.join("\n", problems));
        }
        run.advance(new ToCoordinator.Advance(periods), latest, Checkpoints.NONE);
      }
      Optional<Report> report = result().failure().isEmpty() ? latest.report : Optional.empty();
      time = report.map(Report::time).orElse(time);
      return report;
    } finally {
      busy.set(false);
    }
  }

  /** Passes on what a run tells, and keeps its last report. */
  private static final class LatestReport implements RunListener {
    private final RunListener listener;
    private Optional<Report> report = Optional.empty();

    LatestReport(RunListener listener) {
      this.listener = listener;
    }

    @Override
    public void onAttempt(Attempt attempt) {
      listener.onAttempt(attempt);
    }

    @Override
    public void onReport(Report next) {
      report = Optional.of(next);
      listener.onReport(next);
    }
  }

  /** Runs the plan's own periods, from a checkpoint or from time zero, in place of any others. */
  void runPlan(Optional<Checkpoint> start, RunListener listener, Checkpoints checkpoints) {
    run.advance(
        start.isPresent()
            ? new ToCoordinator.Resume(planned, start.get())
            : new ToCoordinator.Advance(planned),
        listener,
        checkpoints);
  }

  Optional<Fault> fault() {
    return run.fault();
  }

  /**
   * Puts a new participant in a member's place, restored from the old one's snapshot. Its outputs
   * keep their accepted values until it writes them.
   *
   * @throws IllegalArgumentException if no member has the name or the ports differ; the old
   *     participant then stays
   */
  public void replace(String member, Participant successor) {
    enter();
    try {
      Seat seat = seats.get(member);
      if (seat == null) {
        throw new IllegalArgumentException("no participant is named '" + member + "'");
      }
      if (result().failure().isPresent()) {
        throw new IllegalStateException("the run has failed: " + result().failure().get());
      }
      seat.handOver(successor);
    } finally {
      busy.set(false);
    }
  }

  /** What the run had cost when {@link #advance} last returned, and its failure, if any. */
  public RunResult result() {
    return run.result();
  }

  private void enter() {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
    if (!busy.compareAndSet(false, true)) {
      throw new IllegalStateException("the session is in the middle of a period");
    }
  }

  /** Fails the period under way, or else the next one. */
  void abort(String reason) {
    run.abort(reason);
  }

  /** Stops the actors. A period that is under way fails. */
  @Override
  public void close() {
    closed = true;
    run.abort("the session was closed during the run");
    run.stop();
    onClose.accept(this);
  }
}
