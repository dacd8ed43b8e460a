package org.wellspring.wiring;

import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Workers;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.SteppedModel;

/** The one way from a case to its plan. */
public final class Plans {
  private Plans() {}

  /**
   * Fresh participants for a case that is not a study.
   *
   * @throws SetupException if one cannot be made or does not fit
   */
  public static Plan of(Case subject, Workers workers) {
    if (subject instanceof Standalone alone && alone.model() instanceof SteppedModel model) {
      return model.plan(workers, alone.periods(), alone.coupling());
    }
    if (subject instanceof Scenario scenario) {
      return ReservoirPlan.of(scenario, workers);
    }
    throw new IllegalArgumentException(subject.name() + " is a study, which makes its own plans");
  }
}
