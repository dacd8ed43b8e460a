package org.wellspring.actors;

import java.util.Optional;
import org.wellspring.actors.coordinator.Progress;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;

/**
 * Stands between a run that may start again and its listener, who hears everything once. No
 * checkpoint is due while the run is behind the listener.
 */
final class Replay implements RunListener, Checkpoints {
  private final RunListener listener;
  private final Checkpoints checkpoints;
  private long attempts;
  private long attemptsHeard;
  private int reportsHeard;

  /** The listener has heard what led to the start. */
  Replay(RunListener listener, Checkpoints checkpoints, Progress start) {
    this.listener = listener;
    this.checkpoints = checkpoints;
    attempts = start.attempts();
    attemptsHeard = start.attempts();
    reportsHeard = start.reports();
  }

  long attemptsHeard() {
    return attemptsHeard;
  }

  void rewind(Progress to) {
    attempts = to.attempts();
  }

  @Override
  public void onAttempt(Attempt attempt) {
    if (++attempts > attemptsHeard) {
      attemptsHeard = attempts;
      listener.onAttempt(attempt);
    }
  }

  @Override
  public void onReport(Report report) {
    if (report.period() >= reportsHeard) {
      reportsHeard = report.period() + 1;
      listener.onReport(report);
    }
  }

  @Override
  public boolean isDue() {
    return attempts >= attemptsHeard && checkpoints.isDue();
  }

  @Override
  public void save(Checkpoint checkpoint) {
    checkpoints.save(checkpoint);
  }

  @Override
  public Optional<Checkpoint> latest() {
    return checkpoints.latest();
  }
}
