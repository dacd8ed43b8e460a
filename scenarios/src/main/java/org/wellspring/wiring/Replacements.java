package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.participant.Port;
import org.wellspring.physics.group.GroupControl;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;

/** Participants that take over from those of a running plan when its wells' histories change. */
public final class Replacements {
  private Replacements() {}

  /** New members for some wells, by their indices, and for the groups that control them. */
  public static List<Member> of(Plan plan, Scenario amended, Set<Integer> changed) {
    List<String> extensions = amended.extensions().stream().map(Extension::name).toList();
    List<Port> ports = new ArrayList<>();

    List<Member> members = new ArrayList<>();
    for (Member member : plan.members()) {
      if (extensions.contains(member.name())) {
        ports.addAll(member.participant().ports());

      } else if (member.participant() instanceof GroupControl) {
        members.add(ReservoirPlan.groupControl(amended));
      }
    }

    Attachments attachments = Attachments.of(ports, amended.reservoir().fluid().components());
    for (int index : changed) {
      Well well = amended.discretised(amended.wells().get(index));
      members.add(ReservoirPlan.well(amended, well, attachments));
    }
    return members;
  }
}
