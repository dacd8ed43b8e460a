package org.wellspring.actors.message;

import java.util.Map;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Snapshot;

/** What the collector hears. */
public sealed interface ToCollector extends Message {
  Stamp stamp();

  /** An attempt was accepted or rejected. */
  record Attempted(Stamp stamp, Attempt attempt) implements ToCollector {}

  /** The stamped step ended a period, and every host has sent its outputs. */
  record ReportDue(Stamp stamp, int period, double time) implements ToCollector {}

  /** One member's outputs at the end of the stamped step. */
  record ReportFields(Stamp stamp, int member, Map<String, double[]> fields)
      implements ToCollector {}

  /** The coordinator's state after the stamped step, of which every host has sent its own. */
  record CheckpointDue(Stamp stamp, double time, Snapshot coordinator) implements ToCollector {}

  /** One member's part of the checkpoint after the stamped step. */
  record MemberState(Stamp stamp, String member, Snapshot state) implements ToCollector {}

  /**
   * The run has failed, or has reached the end of the periods that it was given.
   *
   * @param recoverable whether it failed by a crash after which fresh participants are worth a try
   */
  record Finished(Stamp stamp, RunResult result, boolean recoverable) implements ToCollector {}
}
