package org.wellspring.wiring;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.Member;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.boundary.BoundaryModel;
import org.wellspring.physics.boundary.Direction;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.scenario.Scenario;

/** The participants of a scenario's boundaries. They stand in the three stages of the wells. */
final class BoundaryMembers {
  private BoundaryMembers() {}

  /** Two for each; the half that lets water in bears the boundary's name. */
  static List<Member> of(Scenario scenario, Attachments attachments) {
    List<Member> members = new ArrayList<>();
    for (Boundary boundary : scenario.boundaries()) {
      for (Direction direction : Direction.values()) {
        members.add(
            new Member(
                boundary.name() + (direction == Direction.IN ? "" : " outflow"),
                "boundary",
                new BoundaryModel(scenario.reservoir(), attachments, boundary, direction)));
      }
    }
    return members;
  }
}
