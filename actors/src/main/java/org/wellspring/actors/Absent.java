package org.wellspring.actors;

import java.util.List;
import java.util.Optional;
import org.wellspring.coupling.plan.Member;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;

/** Takes the place of a participant that runs on another node, so that its copy here is freed. */
final class Absent implements Participant {
  private Absent() {}

  /** The member without its participant and its blueprint. */
  static Member of(Member member) {
    return new Member(
        member.name(),
        member.kind(),
        new Absent(),
        member.measured(),
        member.share(),
        Optional.empty());
  }

  @Override
  public List<Port> ports() {
    throw elsewhere();
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    throw elsewhere();
  }

  @Override
  public void accept(Step step) {
    throw elsewhere();
  }

  @Override
  public Snapshot snapshot() {
    throw elsewhere();
  }

  @Override
  public void restore(Snapshot snapshot) {
    throw elsewhere();
  }

  private static IllegalStateException elsewhere() {
    return new IllegalStateException("the participant is on another node");
  }
}
