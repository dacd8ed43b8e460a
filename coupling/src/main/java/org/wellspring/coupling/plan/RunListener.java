package org.wellspring.coupling.plan;

/** Hears how a run goes. Calls come in order, one at a time, beside the solves that follow. */
public interface RunListener {
  /** An attempt at a step was accepted or rejected. */
  default void onAttempt(Attempt attempt) {}

  /** The run reached a report time. */
  default void onReport(Report report) {}
}
