package org.wellspring.physics.tracer;

import org.wellspring.participant.Participant;
import org.wellspring.participant.ParticipantFactory;
import org.wellspring.participant.Setup;

/** The factory of a tracer that is already defined, cell by cell and time by time. */
public record PresetTracer(TracerSpec spec) implements ParticipantFactory {
  @Override
  public String kind() {
    return TracerFactory.KIND;
  }

  @Override
  public Participant create(Setup setup) {
    return new Tracer(setup, spec);
  }
}
