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
    List<MemberTime> members,
    Optional<Traffic> traffic) {
  /** The result of a run in one process. */
  public RunResult(
      Optional<String> failure,
      long steps,
      long rejectedSteps,
      long couplingIterations,
      long linearIterations,
      List<MemberTime> members) {
    this(
        failure,
        steps,
        rejectedSteps,
        couplingIterations,
        linearIterations,
        members,
        Optional.empty());
  }

  /** The same counts, for a run that has failed. */
  public RunResult failed(String reason) {
    return new RunResult(
        Optional.of(reason),
        steps,
        rejectedSteps,
        couplingIterations,
        linearIterations,
        members,
        traffic);
  }

  /** The same counts, for a run on several nodes. */
  public RunResult onNodes(List<MemberTime> placed, Traffic between) {
    return new RunResult(
        failure,
        steps,
        rejectedSteps,
        couplingIterations,
        linearIterations,
        placed,
        Optional.of(between));
  }

  /**
   * What went from node to node: {@code setupBytes} to start the participants, and then the rest.
   */
  public record Traffic(long messages, long bytes, long setupBytes) {
    public static final Traffic NONE = new Traffic(0, 0, 0);

    public Traffic plus(Traffic other) {
      return new Traffic(
          messages + other.messages, bytes + other.bytes, setupBytes + other.setupBytes);
    }
  }

  /** Where a member ran, and the seconds it spent in its calls. */
  public record MemberTime(String name, String kind, String node, double seconds) {}
}
