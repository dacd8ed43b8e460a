package org.wellspring.wiring;

import java.util.ArrayList;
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
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Workers;
import org.wellspring.physics.geometry.GridViews;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.CellField;
import org.wellspring.physics.well.Well;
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
    List<Problem> problems = new ArrayList<>();
    for (Extension extension : scenario.extensions()) {
      String kind = extension.factory().kind();
      try {
        Participant participant = extension.factory().create(new Given(extension, workers));
        ports.addAll(participant.ports());
        additions.add(
            new Addition(
                new Member(extension.name(), kind, participant),
                extension.substeps(),
                extension.mappings()));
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

  private final class Given implements Setup {
    private final Extension extension;
    private final Workers workers;

    Given(Extension extension, Workers workers) {
      this.extension = extension;
      this.workers = workers;
    }

    @Override
    public String name() {
      return extension.name();
    }

    @Override
    public Parameters parameters() {
      return extension.parameters();
    }

    @Override
    public GridView grid() {
      return grid;
    }

    @Override
    public List<String> wells() {
      return scenario.wells().stream().map(Well::name).toList();
    }

    @Override
    public double[] initial(String field) {
      if (field.equals(ReservoirPorts.pressure(grid).name())) {
        return scenario.initial().pressure();
      }
      for (CellField offered : CellField.all(grid, scenario.reservoir().fluid().components())) {
        if (offered.port().name().equals(field)) {
          return offered.values().apply(scenario.initial());
        }
      }
      throw new IllegalArgumentException(
          "the reservoir has no field of cells named '" + field + "'");
    }

    @Override
    public Workers workers() {
      return workers;
    }
  }
}
