package org.wellspring.participant;

import java.util.List;

/**
 * Makes participants of one kind from their blocks in a scenario. A plug-in lists its factories in
 * {@code META-INF/services/org.wellspring.participant.ParticipantFactory}.
 *
 * <p>Where the participant runs follows from its ports. If the flow reads what it writes, or it
 * stands in a cycle with others, it is iterated with them. Otherwise it solves once a step, after
 * those whose fields it reads. An output with one value a cell is drawn as a map, and an output of
 * one value becomes a column of the summary.
 */
public interface ParticipantFactory {
  /** What a scenario writes after {@code kind:}, such as "tracer". */
  String kind();

  /** The keys that its block may have. They are checked before {@link #create} is called. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /**
   * Makes a participant.
   *
   * @throws IllegalArgumentException with a message for the user, if the set-up does not suit it
   */
  Participant create(Setup setup);
}
