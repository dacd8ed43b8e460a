package org.wellspring.actors;

import java.util.Optional;
import java.util.function.Supplier;
import org.wellspring.actors.coordinator.Fault;
import org.wellspring.actors.coordinator.Progress;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Checkpoints;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.coupling.stepping.Times;

/** Takes a run to its end: after a fault, fresh participants go on from the latest checkpoint. */
final class Supervisor {
  private static final int MAX_CRASH_RESTARTS = 3;

  /** Nodes may be lost any number of times, as long as the run gets further in between. */
  private static final int MAX_LOSSES_IN_PLACE = 20;

  /** How one set of participants ended. */
  private record Ending(RunResult result, Optional<Fault> fault) {}

  private final Supplier<Session> sessions;
  private final RunListener listener;
  private final Replay replay;
  private Optional<Checkpoint> start;
  private int crashes;
  private int lossesInPlace;
  private long heardAtLoss;

  /** Each of the sessions has fresh participants. */
  Supervisor(Supplier<Session> sessions, RunListener listener, Checkpoints checkpoints) {
    this.sessions = sessions;
    this.listener = listener;
    start = checkpoints.latest();
    replay = new Replay(listener, checkpoints, Progress.at(start));
  }

  RunResult run() {
    while (true) {
      Ending ending = runOnce();
      Optional<String> remedy = ending.fault().flatMap(this::remedy);
      if (remedy.isEmpty()) {
        return ending.result();
      }
      start = replay.latest();
      replay.rewind(Progress.at(start));
      String from =
          start.map(kept -> "the checkpoint at " + Times.describe(kept.time())).orElse("the start");
      listener.onRecovery(
          ending.result().failure().orElseThrow() + "; resuming from " + from + remedy.get());
    }
  }

  /** A method of its own, so that the old participants are garbage before new ones are made. */
  private Ending runOnce() {
    try (Session session = sessions.get()) {
      session.runPlan(takeStart(), replay, replay);
      return new Ending(session.result(), session.fault());
    }
  }

  /** A checkpoint is as large as the model, so it is not kept through the run. */
  private Optional<Checkpoint> takeStart() {
    Optional<Checkpoint> taken = start;
    start = Optional.empty();
    return taken;
  }

  /** How the message to the user ends; empty if the run is to fail. */
  private Optional<String> remedy(Fault fault) {
    return switch (fault) {
      case CRASH ->
          ++crashes > MAX_CRASH_RESTARTS
              ? Optional.empty()
              : Optional.of(" (restart " + crashes + " of " + MAX_CRASH_RESTARTS + ")");
      case LOSS -> {
        lossesInPlace = replay.attemptsHeard() > heardAtLoss ? 1 : lossesInPlace + 1;
        heardAtLoss = replay.attemptsHeard();
        yield lossesInPlace > MAX_LOSSES_IN_PLACE ? Optional.empty() : Optional.of("");
      }
    };
  }
}
