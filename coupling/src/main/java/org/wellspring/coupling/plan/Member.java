package org.wellspring.coupling.plan;

import java.util.Optional;
import java.util.Set;
import org.wellspring.coupling.team.Share;
import org.wellspring.participant.Participant;

/**
 * A participant under its name in the run, and its kind, such as "well".
 *
 * @param measured those of its outputs whose change over an iteration counts as its residual too
 * @param share present if it solves one subdomain of several; it is then a {@link
 *     org.wellspring.coupling.team.Teammate}
 * @param blueprint present if it can run on another node; members may have the same one
 */
public record Member(
    String name,
    String kind,
    Participant participant,
    Set<String> measured,
    Optional<Share> share,
    Optional<Blueprint> blueprint) {
  /** A member that answers for its own residual. */
  public Member(String name, String kind, Participant participant) {
    this(name, kind, participant, Set.of());
  }

  public Member(String name, String kind, Participant participant, Set<String> measured) {
    this(name, kind, participant, measured, Optional.empty(), Optional.empty());
  }

  public Member withParticipant(Participant other) {
    return new Member(name, kind, other, measured, share, blueprint);
  }

  public Member withMeasured(Set<String> fields) {
    return new Member(name, kind, participant, fields, share, blueprint);
  }

  public Member withShare(Share value) {
    return new Member(name, kind, participant, measured, Optional.of(value), blueprint);
  }

  public Member withBlueprint(Blueprint value) {
    return new Member(name, kind, participant, measured, share, Optional.of(value));
  }
}
