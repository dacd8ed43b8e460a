package org.wellspring.actors.coordinator;

import java.util.Optional;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Checkpoint;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunResult;

/** What the collector hands to the thread that waits for the run. It never leaves the JVM. */
public sealed interface Event {
  /** An attempt for the listener. */
  record Attempted(Attempt attempt) implements Event {}

  /** A report for the listener. */
  record Reported(Report report) implements Event {}

  /** The state that the events so far have led to. */
  record Checkpointed(Checkpoint checkpoint) implements Event {}

  /** The run has failed, perhaps by a fault that a restart may mend, or rests. */
  record Finished(RunResult result, Optional<Fault> fault) implements Event {}

  /** Members on other nodes are gone; {@code recoverable} if others may take their place. */
  record Lost(String cause, boolean recoverable) implements Event {}

  /** The run cannot go on, for a reason that is no participant's fault. */
  record Broken(Throwable cause) implements Event {}
}
