package org.wellspring.coupling.plan;

/** Hears how a run goes. Calls come in order, one at a time, beside the solves that follow. */
public interface RunListener {
  /** An attempt at a step was accepted or rejected. */
  default void onAttempt(Attempt attempt) {}

  /** The run reached a report time. */
  default void onReport(Report report) {}

  /** The run goes on after a fault. The message tells the user what happened, and what is done. */
  default void onRecovery(String message) {}

  /** The message tells the user on which nodes the run goes on. */
  default void onPlacement(String message) {}

  /** A job of many plans, or of none, has done this share of its work. It tells of no attempts. */
  default void onProgress(double share) {}
}
