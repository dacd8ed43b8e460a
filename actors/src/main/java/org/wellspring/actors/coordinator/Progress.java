package org.wellspring.actors.coordinator;

import java.util.Optional;
import org.wellspring.coupling.plan.Checkpoint;

/** How many attempts and reports a run has made since time zero. */
public record Progress(long attempts, int reports) {
  /** What led to a checkpoint, or nothing without one. */
  public static Progress at(Optional<Checkpoint> checkpoint) {
    return checkpoint
        .map(taken -> Journal.progress(taken.coordinator().get(Coordinator.COUNTS)))
        .orElse(new Progress(0, 0));
  }
}
