package org.wellspring.coupling.scheme;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;

/** Puts teams in the places of members that had the whole grid. */
public final class Division {
  private Division() {}

  /** The divided plan. Each team, under the name of the member it replaces, is in order of rank. */
  public static Plan of(Plan whole, Map<String, List<Member>> teams) {
    List<Member> members = new ArrayList<>();
    for (Member member : whole.members()) {
      for (Member part : teams.getOrDefault(member.name(), List.of(member))) {
        members.add(part.withMeasured(member.measured()));
      }
    }
    List<List<String>> stages = new ArrayList<>();
    for (List<String> stage : whole.stages()) {
      List<String> names = new ArrayList<>();
      for (String name : stage) {
        List<Member> team = teams.get(name);
        names.addAll(team == null ? List.of(name) : team.stream().map(Member::name).toList());
      }
      stages.add(names);
    }
    return new Plan(
        members, stages, whole.followers(), whole.accelerated(), whole.periods(), whole.settings());
  }
}
