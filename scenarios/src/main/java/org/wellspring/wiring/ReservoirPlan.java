package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Workers;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.group.GroupControl;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.transport.TransportFront;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellModel;
import org.wellspring.scenario.Scenario;

/** Couples the pressure, the transport and the wells of a scenario, sequentially and implicitly. */
public final class ReservoirPlan {

  private static final String GROUPS = "group-control";

  private ReservoirPlan() {}

  /**
   * The plan of a scenario, with its extensions.
   *
   * @throws SetupException if one cannot be made or does not fit
   */
  public static Plan of(Scenario scenario, Workers workers) {
    return of(scenario, workers, 1);
  }

  /** The same on some subdomains, of which the grid must allow so many. */
  static Plan of(Scenario given, Workers workers, int subdomains) {
    Scenario scenario = given.discretised();
    Extensions extensions =
        scenario.extensions().isEmpty() ? null : new Extensions(scenario, workers);
    SubdomainBlueprint whole =
        new SubdomainBlueprint(
            SubdomainBlueprint.KINDS.stream().map(kind -> freeName(kind, scenario)).toList(),
            scenario.initial(),
            Subdomain.whole(scenario.reservoir().grid()),
            extensions == null ? Attachments.NONE : extensions.attachments(),
            scenario.dissolution(),
            TransportFront.meanState(scenario.initial()),
            scenario.transfer().factory().name(),
            scenario.transfer().values(),
            scenario.transport());
    Plan flow = flow(scenario, whole.members(workers, scenario.transfer()), whole.attachments());
    Plan plan = extensions == null ? flow : extensions.join(flow);
    return subdomains == 1
        ? plan
        : Subdomains.divide(plan, whole, subdomains, workers, scenario.transfer());
  }

  /** Users name their wells freely, and plug-ins know a well by that name, so the core yields. */
  static String freeName(String name, List<String> taken) {
    return taken.contains(name) ? freeName(name + " (built in)", taken) : name;
  }

  private static String freeName(String name, Scenario scenario) {
    return freeName(name, scenario.wells().stream().map(Well::name).toList());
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

  /** The {@code core} is the pressure, the transport and, in fractured rock, the exchange. */
  private static Plan flow(Scenario scenario, List<Member> core, Attachments attachments) {
    List<Member> members = new ArrayList<>(core.subList(0, 2));
    String pressure = core.get(0).name();
    String transport = core.get(1).name();
    List<String> wells = new ArrayList<>();
    for (Well well : scenario.wells()) {
      members.add(well(scenario, well, attachments));
      wells.add(well.name());
    }
    List<String> sources = new ArrayList<>(wells);
    for (Member boundary : BoundaryMembers.of(scenario, attachments)) {
      members.add(boundary);
      sources.add(boundary.name());
    }
    List<String> responders = new ArrayList<>(sources);
    for (Member exchange : core.subList(2, core.size())) {
      members.add(exchange);
      responders.add(0, exchange.name());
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
