package org.wellspring.coupling.team;

import org.wellspring.participant.Participant;

/**
 * A participant that can solve one subdomain. Only its solves talk to its peers, and their outcomes
 * are of one kind throughout the team.
 */
public interface Teammate extends Participant {
  /** Gives it its line, before any other call. Without one it has the whole grid. */
  void join(Peers peers);
}
