package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Workers;
import org.wellspring.physics.group.GroupControl;
import org.wellspring.physics.pressure.PressureField;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.transport.Publication;
import org.wellspring.physics.transport.TransportFront;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellModel;
import org.wellspring.scenario.Scenario;

/** Couples the pressure, the transport and the wells of a scenario, sequentially and implicitly. */
public final class ReservoirPlan {
  private static final String PRESSURE = "pressure";
  private static final String TRANSPORT = "transport";
  private static final String GROUPS = "group-control";

  private ReservoirPlan() {}

  /**
   * The plan of a scenario, with its extensions.
   *
   * @throws SetupException if one cannot be made or does not fit
   */
  public static Plan of(Scenario scenario, Workers workers) {
    if (scenario.extensions().isEmpty()) {
      return flow(scenario, Domain.of(scenario.reservoir(), workers), Publication.NONE);
    }
    Extensions extensions = new Extensions(scenario, workers);
    Domain domain = Domain.of(scenario.reservoir(), workers, extensions.attachments());
    Publication publication =
        Publication.of(extensions.grid(), domain.components(), domain.attachments());
    return extensions.join(flow(scenario, domain, publication));
  }

  private static Plan flow(Scenario scenario, Domain domain, Publication publication) {
    List<Member> members = new ArrayList<>();
    members.add(
        new Member(PRESSURE, PRESSURE, new PressureField(domain, scenario.initial().pressure())));
    members.add(
        new Member(
            TRANSPORT,
            TRANSPORT,
            new TransportFront(domain, scenario.initial(), scenario.dissolution(), publication)));
    boolean grouped = scenario.groups().hasLimits() && !scenario.wells().isEmpty();
    List<String> wells = new ArrayList<>();
    for (Well well : scenario.wells()) {
      // Users name their wells freely; the names of the other participants stay theirs.
      boolean taken = List.of(PRESSURE, TRANSPORT, GROUPS).contains(well.name());
      String name = taken ? "well " + well.name() : well.name();
      ClosureLog log = new ClosureLog(scenario, well.name());
      members.add(
          new Member(
              name,
              "well",
              new WellModel(scenario.reservoir(), domain.attachments(), well, grouped, log)));
      wells.add(name);
    }
    List<String> sources = new ArrayList<>(wells);
    for (Member boundary : BoundaryMembers.of(scenario, domain.attachments())) {
      members.add(boundary);
      sources.add(boundary.name());
    }
    List<List<String>> stages =
        new ArrayList<>(List.of(sources, List.of(PRESSURE), sources, List.of(TRANSPORT), sources));
    if (grouped) {
      members.add(
          new Member(GROUPS, GROUPS, new GroupControl(scenario.groups(), scenario.wells())));
      stages.addAll(0, List.of(wells, List.of(GROUPS)));
      stages.add(List.of(GROUPS));
    }
    stages.removeIf(List::isEmpty);
    return new Plan(
        members,
        stages,
        List.of(),
        List.of(Fields.PRESSURE, Fields.ITERATE),
        scenario.periods(),
        scenario.coupling());
  }
}
