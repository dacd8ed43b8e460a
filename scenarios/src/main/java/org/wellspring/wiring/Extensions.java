package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.scheme.Addition;
import org.wellspring.coupling.scheme.Composition;
import org.wellspring.coupling.wiring.Wiring;
import org.wellspring.coupling.wiring.WiringException;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Port;
import org.wellspring.participant.Workers;
import org.wellspring.physics.geometry.GridViews;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.reservoir.Component;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;

/** The participants that a scenario adds to the flow, made by their factories. */
final class Extensions {
  private final Scenario scenario;
  private final GridView grid;
  private final List<Addition> additions = new ArrayList<>();
  private final List<Port> ports = new ArrayList<>();

  /** Makes them all, or throws a {@link SetupException} with every problem. */
  Extensions(Scenario scenario, Workers workers) {
    this.scenario = scenario;
    grid = GridViews.of(scenario.geometry(), scenario.rock(), scenario.reservoir().grid());
    Surroundings surroundings = Surroundings.of(scenario, grid);
    List<Problem> problems = new ArrayList<>();
    for (Extension extension : scenario.extensions()) {
      String kind = extension.factory().kind();
      try {
        Member member = ExtensionBlueprint.member(extension, surroundings, workers);
        ports.addAll(member.participant().ports());
        problems.addAll(missingFluxes(extension, member));
        additions.add(new Addition(member, extension.substeps(), extension.mappings()));
      } catch (IllegalArgumentException e) {
        problems.add(
            Problem.error(
                extension.origin(),
                "'" + extension.name() + "' cannot be set up: " + e.getMessage(),
                "Correct its block"));
      } catch (RuntimeException | LinkageError e) {
        problems.add(
            Problem.error(
                extension.origin(),
                "the factory of kind '" + kind + "' failed with " + e,
                "Correct or rebuild the plug-in"));
      }
    }
    if (!problems.isEmpty()) {
      throw new SetupException(problems);
    }
  }

  private List<Problem> missingFluxes(Extension extension, Member member) {
    boolean reads =
        Arrays.stream(Component.values())
            .map(component -> ReservoirPorts.flux(component, grid).name())
            .anyMatch(
                flux ->
                    member.participant().ports().stream()
                        .anyMatch(port -> port.name().equals(flux)));
    return reads && !scenario.transport().conserves()
        ? List.of(
            Problem.error(
                extension.origin(),
                "'"
                    + extension.name()
                    + "' follows the fluxes between cells, and the transport scheme "
                    + scenario.transport().name()
                    + " has none",
                "Choose a scheme that conserves mass, such as second-order"))
        : List.of();
  }

  GridView grid() {
    return grid;
  }

  Attachments attachments() {
    return Attachments.of(ports, scenario.reservoir().fluid().components());
  }

  /** The flow's plan with these added, its wiring checked. */
  Plan join(Plan flow) {
    try {
      Plan plan = Composition.extend(flow, additions, grid.boxes());
      Wiring.of(plan);
      return plan;
    } catch (WiringException e) {
      throw new SetupException(e.problems().stream().map(this::located).toList());
    }
  }

  /** Places a problem at the block of the last extension that it names. */
  private Problem located(String cause) {
    Origin origin = scenario.extensions().get(0).origin();
    for (Extension extension : scenario.extensions()) {
      origin = cause.contains("'" + extension.name() + "'") ? extension.origin() : origin;
    }
    return Problem.error(
        origin, cause, "Correct its block, or the ports that the participant declares");
  }
}
