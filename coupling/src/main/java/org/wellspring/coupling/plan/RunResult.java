package org.wellspring.coupling.plan;

import java.util.List;
import java.util.Optional;

/** How a run ended and what it cost. {@code failure} is the message for the user, if it failed. */
public record RunResult(
    Optional<String> failure,
    long steps,
    long rejectedSteps,
    long couplingIterations,
    long linearIterations,
    List<MemberTime> members) {
  /** The same counts, for a run that has failed. */
  public RunResult failed(String reason) {
    return new RunResult(
        Optional.of(reason), steps, rejectedSteps, couplingIterations, linearIterations, members);
  }

  /** Where a member ran, and the seconds it spent in its calls. */
  public record MemberTime(String name, String kind, String node, double seconds) {}
}
