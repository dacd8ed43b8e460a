package org.wellspring.actors.message;

import java.util.Map;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;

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

  /** The run has failed, or has reached the end of the periods that it was given. */
  record Finished(Stamp stamp, RunResult result) implements ToCollector {}
}
