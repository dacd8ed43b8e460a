package org.wellspring.wiring;

import java.util.List;
import java.util.Optional;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Workers;
import org.wellspring.physics.grid.Grid;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.SteppedModel;
import org.wellspring.standalone.Study;

/** The one way from a case to its plan. */
public final class Plans {
  private Plans() {}

  /**
   * Fresh participants for a case that is not a study.
   *
   * @throws SetupException if one cannot be made or does not fit
   */
  public static Plan of(Case subject, Workers workers) {
    return of(subject, workers, 1);
  }

  /** Why a case cannot be divided into so many subdomains, with the remedy. */
  public static Optional<String> refusal(Case subject, int subdomains) {
    if (subject instanceof Scenario scenario) {
      if (subdomains > 1 && scenario.transport().explicit() != null) {
        return Optional.of(
            "the transport scheme "
                + scenario.transport().name()
                + " takes explicit steps, which cannot run on subdomains. Give --subdomains 1, or choose upwind or nine-point with implicit steps");
      }
      Grid grid = scenario.reservoir().grid();
      int most = grid.cellCount() - grid.blocks().count();
      return subdomains <= most
          ? Optional.empty()
          : Optional.of(
              "the grid is too small for " + subdomains + " subdomains. Ask for at most " + most);
    }
    if (subdomains > 1 && subject instanceof Standalone alone && alone.model() instanceof Study) {
      return Optional.of(
          subject.name() + " is a study, which runs undivided. Leave out --subdomains");
    }
    return subdomains == 1
        ? Optional.empty()
        : Optional.of(
            "only a reservoir can be divided into subdomains, and "
                + subject.name()
                + " is a stand-alone model. Leave out --subdomains");
  }

  /** The plug-ins that other nodes need for a case that is not a study. */
  public static List<String> plugins(Case subject) {
    return of(subject, Workers.SERIAL).members().stream()
        .flatMap(member -> member.blueprint().stream())
        .flatMap(blueprint -> blueprint.plugins().stream())
        .distinct()
        .toList();
  }

  /** Fresh participants on a number of subdomains that has no {@link #refusal}. */
  public static Plan of(Case subject, Workers workers, int subdomains) {
    if (subject instanceof Standalone alone && alone.model() instanceof SteppedModel model) {
      return model.plan(workers, alone.periods(), alone.coupling());
    }
    if (subject instanceof Scenario scenario) {
      return ReservoirPlan.of(scenario, workers, subdomains);
    }
    throw new IllegalArgumentException(subject.name() + " is a study, which makes its own plans");
  }
}
