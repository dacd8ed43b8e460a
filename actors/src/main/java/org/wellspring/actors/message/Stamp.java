package org.wellspring.actors.message;

import org.wellspring.participant.Step;

/**
 * The moment of a run that a message belongs to.
 *
 * @param round counts the coordinator's commands within the attempt, from 0 for its beginning. The
 *     members of a stage share a round.
 */
public record Stamp(long step, int attempt, int iteration, int round) {
  /** Before the first attempt. */
  public static final Stamp START = new Stamp(-1, 0, 0, 0);

  public static Stamp of(Step step, int round) {
    return new Stamp(step.index(), step.attempt(), step.iteration(), round);
  }

  /** Negative if this belongs to an earlier attempt than the other, zero if to the same. */
  public int compareAttempt(Stamp other) {
    return step != other.step
        ? Long.compare(step, other.step)
        : Integer.compare(attempt, other.attempt);
  }

  /** Negative if this belongs to an earlier round than the other, zero if to the same. */
  public int compareRound(Stamp other) {
    int order = compareAttempt(other);
    return order != 0 ? order : Integer.compare(round, other.round);
  }
}
