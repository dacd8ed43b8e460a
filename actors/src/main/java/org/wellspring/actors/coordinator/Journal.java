package org.wellspring.actors.coordinator;

import java.util.List;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCollector;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Outcome;

/** Counts what a run does, tells the collector, and knows how far the listener lags behind. */
final class Journal {
  /** Reports hold whole fields, so few may wait. */
  private static final int MAX_WAITING_REPORTS = 4;

  private static final int MAX_WAITING_ATTEMPTS = 4 * Coordinator.ATTEMPTS_PER_RECEIPT;

  private final ActorRef<ToCollector> collector;
  private long steps;
  private long rejectedSteps;
  private long couplingIterations;
  private long linearIterations;
  private int reports;
  private ToCoordinator.Delivered delivered = new ToCoordinator.Delivered(0, 0);

  /** What was done before these actors started. */
  private Progress inherited = new Progress(0, 0);

  Journal(ActorRef<ToCollector> collector) {
    this.collector = collector;
  }

  void count(Outcome outcome) {
    if (outcome instanceof Outcome.Solved solved) {
      linearIterations += solved.linearIterations();
    }
  }

  void attempted(Stamp stamp, Attempt attempt) {
    if (attempt.rejection().isPresent()) {
      rejectedSteps++;
    } else {
      steps++;
    }
    couplingIterations += attempt.iterations();
    collector.tell(new ToCollector.Attempted(stamp, attempt));
  }

  void report(ToCollector.ReportDue report) {
    reports++;
    collector.tell(report);
  }

  void checkpoint(ToCollector.CheckpointDue checkpoint) {
    collector.tell(checkpoint);
  }

  double[] counts() {
    return new double[] {
      (double) steps,
      (double) rejectedSteps,
      reports,
      (double) couplingIterations,
      (double) linearIterations
    };
  }

  void restore(double[] counts) {
    steps = (long) counts[0];
    rejectedSteps = (long) counts[1];
    reports = (int) counts[2];
    couplingIterations = (long) counts[3];
    linearIterations = (long) counts[4];
    inherited = progress(counts);
  }

  static Progress progress(double[] counts) {
    return new Progress((long) (counts[0] + counts[1]), (int) counts[2]);
  }

  void delivered(ToCoordinator.Delivered progress) {
    delivered = progress;
  }

  /** Whether the run must wait for its listener. */
  boolean isFull() {
    return reports - inherited.reports() - delivered.reports() >= MAX_WAITING_REPORTS
        || steps + rejectedSteps - inherited.attempts() - delivered.attempts()
            >= MAX_WAITING_ATTEMPTS;
  }

  void finish(
      Stamp stamp,
      Optional<String> failure,
      boolean recoverable,
      List<RunResult.MemberTime> times) {
    var result =
        new RunResult(failure, steps, rejectedSteps, couplingIterations, linearIterations, times);
    collector.tell(new ToCollector.Finished(stamp, result, recoverable));
  }
}
