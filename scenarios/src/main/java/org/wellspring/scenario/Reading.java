package org.wellspring.scenario;

import java.util.List;
import java.util.Optional;
import org.wellspring.input.Problem;

/** What a reader made of a case: every problem it found, and the scenario if none is an error. */
public record Reading(Optional<Scenario> scenario, List<Problem> problems) {}
