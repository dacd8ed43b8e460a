package org.wellspring.physics.soil;

import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;

/** A participant that solves a {@link Soil}, and writes every {@link SoilField} when it solves. */
public interface SoilSolver extends Participant {
  /** Writes every field for the accepted state. Before the first step, that is time zero. */
  void publish(Outputs out);
}
