package org.wellspring.coupling.plan;

import java.util.Set;
import org.wellspring.participant.Participant;

/**
 * A participant under its name in the run, and its kind, such as "well".
 *
 * @param measured those of its outputs whose change over an iteration counts as its residual too
 */
public record Member(String name, String kind, Participant participant, Set<String> measured) {
  /** A member that answers for its own residual. */
  public Member(String name, String kind, Participant participant) {
    this(name, kind, participant, Set.of());
  }

  public Member withParticipant(Participant other) {
    return new Member(name, kind, other, measured);
  }
}
