package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Workers;
import org.wellspring.physics.exchange.Exchange;
import org.wellspring.physics.group.GroupControl;
import org.wellspring.physics.pressure.PressureField;
import org.wellspring.physics.reservoir.Attachments;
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
  private static final String EXCHANGE = "exchange";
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

  /** Users name their wells freely, and plug-ins know a well by that name, so the core yields. */
  private static String freeName(String name, Scenario scenario) {
    boolean taken = scenario.wells().stream().anyMatch(well -> well.name().equals(name));
    return taken ? freeName(name + " (built in)", scenario) : name;
  }

  static Member well(Scenario scenario, Well well, Attachments attachments) {
    ClosureLog log = new ClosureLog(scenario, well.name());
    return new Member(
        well.name(),
        "well",
        new WellModel(scenario.reservoir(), attachments, well, isGrouped(scenario), log));
  }

  static Member groupControl(Scenario scenario) {
    return new Member(
        freeName(GROUPS, scenario),
        GROUPS,
        new GroupControl(scenario.groups(), List.copyOf(scenario.wells())));
  }

  private static boolean isGrouped(Scenario scenario) {
    return scenario.groups().hasLimits() && !scenario.wells().isEmpty();
  }

  private static Plan flow(Scenario scenario, Domain domain, Publication publication) {
    List<Member> members = new ArrayList<>();
    String pressure = freeName(PRESSURE, scenario);
    String transport = freeName(TRANSPORT, scenario);
    members.add(
        new Member(pressure, PRESSURE, new PressureField(domain, scenario.initial().pressure())));
    members.add(
        new Member(
            transport,
            TRANSPORT,
            new TransportFront(domain, scenario.initial(), scenario.dissolution(), publication)));

    List<String> wells = new ArrayList<>();
    for (Well well : scenario.wells()) {
      members.add(well(scenario, well, domain.attachments()));
      wells.add(well.name());
    }
    List<String> sources = new ArrayList<>(wells);
    for (Member boundary : BoundaryMembers.of(scenario, domain.attachments())) {
      members.add(boundary);
      sources.add(boundary.name());
    }
    List<String> responders = new ArrayList<>(sources);
    if (domain.pairs() > 0) {
      String exchange = freeName(EXCHANGE, scenario);
      members.add(
          new Member(
              exchange,
              EXCHANGE,
              new Exchange(domain, scenario.initial(), TransferLaws.of(scenario.transfer()))));
      responders.add(0, exchange);
    }
    List<List<String>> stages =
        new ArrayList<>(
            List.of(responders, List.of(pressure), sources, List.of(transport), responders));
    if (isGrouped(scenario)) {
      Member groups = groupControl(scenario);
      members.add(groups);
      stages.addAll(0, List.of(wells, List.of(groups.name())));
      stages.add(List.of(groups.name()));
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
