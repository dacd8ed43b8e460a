package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.scheme.Division;
import org.wellspring.coupling.team.Piece;
import org.wellspring.coupling.team.Share;
import org.wellspring.participant.Port;
import org.wellspring.participant.Workers;
import org.wellspring.physics.partition.Part;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.scenario.Transfer;

/** Divides the pressure, the transport and the exchange of a plan among subdomains. */
final class Subdomains {
  /** Fields that only the flow itself reads. */
  private static final Set<String> UNREPORTED =
      Set.of(
          Fields.TOTAL_FLUX,
          Fields.ITERATE,
          Fields.START_AMOUNTS,
          Fields.OUTFLOW_CONTENT,
          Fields.OUTER_DROP,
          Fields.EXCHANGE_RESPONSE,
          Fields.EXCHANGE_DRIVE,
          Fields.EXCHANGE_FLOW);

  private Subdomains() {}

  static Plan divide(
      Plan plan, SubdomainBlueprint whole, int count, Workers workers, Transfer transfer) {
    Map<String, List<Member>> teams = new HashMap<>();
    for (Part part : Part.all(whole.initial(), count, sources(plan))) {
      int rank = part.subdomain().rank();
      List<String> names =
          whole.names().stream().map(name -> freeName(name + "#" + (rank + 1), plan)).toList();
      for (Member member : whole.of(part, names).members(workers, transfer)) {
        String team = whole.names().get(names.indexOf(member.name()));
        Map<String, Piece> pieces = new TreeMap<>();
        for (Port port : member.participant().ports()) {
          part.pieceOf(port.name()).ifPresent(piece -> pieces.put(port.name(), piece));
        }
        teams
            .computeIfAbsent(team, name -> new ArrayList<>())
            .add(member.withShare(new Share(team, rank, count, pieces, UNREPORTED)));
      }
    }
    return Division.of(plan, teams);
  }

  /** The cells of each well and boundary. */
  private static List<int[]> sources(Plan plan) {
    List<int[]> sources = new ArrayList<>();
    for (Member member : plan.members()) {
      for (Port port : member.participant().ports()) {
        if (port instanceof Port.Contribution part
            && Set.of(Fields.SOURCE_FLOW, Fields.SOURCE_RESPONSE).contains(port.name())) {
          sources.add(part.entries());
        }
      }
    }
    return sources;
  }

  private static String freeName(String name, Plan plan) {
    return ReservoirPlan.freeName(name, plan.members().stream().map(Member::name).toList());
  }
}
