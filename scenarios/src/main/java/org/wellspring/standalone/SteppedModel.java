package org.wellspring.standalone;

import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.participant.Workers;

/** A model that is one plan, which the coordinator steps through time. */
public non-sealed interface SteppedModel extends StandaloneModel {
  /** Its report times; at least one. */
  List<Period> periods();

  /** The settings that hold where the user's {@code coupling} block is silent. */
  default CouplingSettings coupling() {
    return CouplingSettings.DEFAULT;
  }

  /**
   * Fresh participants in a plan with these periods and settings: its own, as the user changed
   * them.
   */
  Plan plan(Workers workers, List<Period> periods, CouplingSettings settings);

  /** What there is to show before the first step. */
  default Exhibits initial() {
    return Exhibits.NONE;
  }

  /** The results at a report time. They depend on that report alone, so totals must be fields. */
  Results results(Report report);
}
