package org.wellspring.actors.message;

import java.util.List;
import java.util.Optional;
import org.apache.pekko.actor.typed.ActorRef;
import org.wellspring.coupling.acceleration.Mixing;
import org.wellspring.coupling.fields.Parcel;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** What the host of a participant hears. */
public sealed interface ToHost extends Message {
  /** Names the actors to talk to: {@code consumers} holds the host at the end of each link. */
  record Connect(
      ActorRef<ToCoordinator> coordinator,
      ActorRef<ToCollector> collector,
      List<ActorRef<ToHost>> consumers)
      implements ToHost {}

  /** New values from a producer, for the solves of later rounds. */
  record Fields(Stamp stamp, Parcel parcel) implements ToHost {}

  /** An order of the coordinator, which waits for the answer. */
  sealed interface Command extends ToHost {
    Stamp stamp();
  }

  /** Accepts the previous attempt, if it was taken, and begins the next. */
  record Begin(Step step, Optional<Accept> previous) implements Command {
    @Override
    public Stamp stamp() {
      return Stamp.of(step, 0);
    }
  }

  /** Solves, once {@code parcels} parcels from the earlier rounds of the attempt are in. */
  record Solve(Step step, int round, int parcels) implements Command {
    @Override
    public Stamp stamp() {
      return Stamp.of(step, round);
    }
  }

  /** Accepts the attempt, once all its {@code parcels} are in. The collector gets what is due. */
  record Accept(Step step, int round, int parcels, boolean report, boolean checkpoint)
      implements Command {
    @Override
    public Stamp stamp() {
      return Stamp.of(step, round);
    }
  }

  /** Asks for the inner products of the last {@code depth} residuals. */
  record Measure(Stamp stamp, int depth) implements Command {}

  /** Sends the accelerated iterate to the readers of earlier stages. */
  record Mix(Stamp stamp, Mixing mixing) implements Command {}

  /** Takes on the member's part of a checkpoint, and sends its accepted outputs again. */
  record Restore(Stamp stamp, Snapshot state) implements Command {}

  /** Takes the {@code parcels} that restored producers sent as the accepted inputs. */
  record Settle(Stamp stamp, int parcels) implements Command {}
}
