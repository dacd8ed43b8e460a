package org.wellspring.scenario;

import java.util.List;
import java.util.Optional;
import org.wellspring.input.Problem;

/** What a reader made of a case: every problem it found, and the case if none is an error. */
public record Reading(Optional<? extends Case> found, List<Problem> problems) {
  /** The case, if it is a reservoir's. */
  public Optional<Scenario> scenario() {
    return found.filter(Scenario.class::isInstance).map(Scenario.class::cast);
  }
}
