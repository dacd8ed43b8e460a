package org.wellspring.actors.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.ActorSystem;
import org.wellspring.actors.message.ToCoordinator;

/**
 * Watches the calls of a run's participants with one timer on the default dispatcher. Patience
 * counts from the start of a call, so a member is never blamed for waiting behind another.
 */
public final class Watchdog {
  private final List<CallClock> clocks = new ArrayList<>();
  private final double patienceSeconds;

  public Watchdog(int members, Duration patience) {
    for (int member = 0; member < members; member++) {
      clocks.add(new CallClock(member));
    }
    patienceSeconds = (double) patience.toSeconds() + 1e-9 * patience.toNanosPart();
  }

  public CallClock clock(int member) {
    return clocks.get(member);
  }

  /** Starts to look for overdue calls, which it reports to the coordinator. */
  public Cancellable start(ActorSystem<?> system, ActorRef<ToCoordinator> coordinator) {
    Duration interval =
        Duration.ofMillis((long) Math.max(50, Math.min(1000, 250 * patienceSeconds)));
    return system
        .scheduler()
        .scheduleWithFixedDelay(
            interval, interval, () -> inspect(coordinator), system.executionContext());
  }

  private void inspect(ActorRef<ToCoordinator> coordinator) {
    for (CallClock clock : clocks) {
      Optional<ToCoordinator.Crashed> overdue = clock.overdue(patienceSeconds);
      if (overdue.isPresent()) {
        coordinator.tell(overdue.get());
        abandonAll();
        return;
      }
    }
  }

  /** Interrupts the calls under way, and allows no more. */
  public void abandonAll() {
    for (CallClock clock : clocks) {
      clock.abandon();
    }
  }
}
