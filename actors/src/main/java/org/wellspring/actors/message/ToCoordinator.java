package org.wellspring.actors.message;

import java.util.List;
import org.wellspring.coupling.acceleration.Products;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Period;
import org.wellspring.participant.Outcome;

/** What the coordinator hears. */
public sealed interface ToCoordinator extends Message {
  /** A host's answer to the command with the same stamp. */
  sealed interface Reply extends ToCoordinator {
    Receipt receipt();
  }

  /** Who answers, the members that it sent a parcel to, and its participant's seconds so far. */
  record Receipt(Stamp stamp, int member, int[] sentTo, double seconds) {}

  /** The answer to a command that has no result. */
  record Done(Receipt receipt) implements Reply {}

  /** The answer to a solve. */
  record Solved(Receipt receipt, Outcome outcome) implements Reply {}

  /** The inner products of each accelerated field of the member. */
  record Measured(Receipt receipt, List<Products> fields) implements Reply {}

  /**
   * A participant threw or is overdue.
   *
   * @param cause continues a sentence that starts with the member's name
   * @param inBegin whether it threw from {@code begin}, and so has accepted the step before
   * @param recoverable whether a fresh participant is worth a try
   */
  record Crashed(Receipt receipt, String cause, boolean inBegin, boolean recoverable)
      implements Reply {}

  /** The listener has heard this many attempts and reports since the actors started. */
  record Delivered(long attempts, int reports) implements ToCoordinator {}

  /** Gives a resting coordinator more periods to run. */
  record Advance(List<Period> periods) implements ToCoordinator {}

  /** Gives a new coordinator all periods of its run, and the state from which to continue. */
  record Resume(List<Period> periods, Checkpoint checkpoint) implements ToCoordinator {}

  /** Asks for a checkpoint of the next step that the hosts accept. */
  record WantCheckpoint() implements ToCoordinator {}

  /** Ends the run early. */
  record Cancel(String reason) implements ToCoordinator {}
}
