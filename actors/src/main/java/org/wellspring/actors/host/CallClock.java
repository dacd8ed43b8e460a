package org.wellspring.actors.host;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wellspring.actors.message.Stamp;
import org.wellspring.actors.message.ToCoordinator;
import org.wellspring.coupling.stepping.Times;

/** Times the calls of one participant, where a watchdog on the same node can see them. */
public final class CallClock {
  private final int member;
  private @Nullable Thread caller;
  private String method = "";
  private Stamp stamp = Stamp.START;
  private long started;
  private long totalNanos;
  private boolean abandoned;

  CallClock(int member) {
    this.member = member;
  }

  synchronized void enter(String newMethod, Stamp newStamp) {
    if (abandoned) {
      throw new CancellationException();
    }
    caller = Thread.currentThread();
    method = newMethod;
    stamp = newStamp;
    started = System.nanoTime();
  }

  /** Ends the call, if one is under way. */
  synchronized void leave() {
    if (caller != null) {
      totalNanos += System.nanoTime() - started;
      if (abandoned) {
        Thread.interrupted();
        SolverThreads.resizePoolOf(caller, -1);
      }
      caller = null;
    }
  }

  synchronized double seconds() {
    return 1e-9 * (double) (totalNanos + (caller == null ? 0 : System.nanoTime() - started));
  }

  /** The participant's method that was called last. */
  synchronized String method() {
    return method;
  }

  synchronized boolean isAbandoned() {
    return abandoned;
  }

  /** Allows no further call. One under way is interrupted, and its thread replaced. */
  synchronized void abandon() {
    if (!abandoned && caller != null) {
      caller.interrupt();
      SolverThreads.resizePoolOf(caller, 1);
    }
    abandoned = true;
  }

  /** The answer on behalf of a call that has taken too long, if this one has. */
  synchronized Optional<ToCoordinator.Crashed> overdue(double patienceSeconds) {
    if (abandoned
        || caller == null
        || 1e-9 * (double) (System.nanoTime() - started) <= patienceSeconds) {
      return Optional.empty();
    }
    var receipt = new ToCoordinator.Receipt(stamp, member, new int[0], seconds());
    String cause = "did not return from " + method + " within " + Times.describe(patienceSeconds);
    return Optional.of(new ToCoordinator.Crashed(receipt, cause, false, false));
  }
}
