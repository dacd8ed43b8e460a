package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Workers;
import org.wellspring.physics.pressure.PressureField;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.transport.TransportFront;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellModel;
import org.wellspring.scenario.Scenario;

/** Couples the pressure, the transport and the wells of a scenario, sequentially and implicitly. */
public final class ReservoirPlan {
  private static final String PRESSURE = "pressure";
  private static final String TRANSPORT = "transport";

  private ReservoirPlan() {}

  public static Plan of(Scenario scenario, Workers workers) {
    Domain domain = Domain.of(scenario.reservoir(), workers);
    List<Member> members = new ArrayList<>();
    members.add(
        new Member(PRESSURE, PRESSURE, new PressureField(domain, scenario.initial().pressure())));
    members.add(
        new Member(
            TRANSPORT,
            TRANSPORT,
            new TransportFront(domain, scenario.initial(), scenario.dissolution())));
    List<String> wells = new ArrayList<>();
    for (Well well : scenario.wells()) {
      // Users name their wells freely; the names of the field participants stay theirs.
      boolean taken = well.name().equals(PRESSURE) || well.name().equals(TRANSPORT);
      String name = taken ? "well " + well.name() : well.name();
      members.add(new Member(name, "well", new WellModel(scenario.reservoir(), well)));
      wells.add(name);
    }
    List<List<String>> stages =
        wells.isEmpty()
            ? List.of(List.of(PRESSURE), List.of(TRANSPORT))
            : List.of(wells, List.of(PRESSURE), wells, List.of(TRANSPORT), wells);
    return new Plan(
        members,
        stages,
        List.of(),
        List.of(Fields.PRESSURE, Fields.ITERATE),
        scenario.periods(),
        scenario.coupling());
  }
}
