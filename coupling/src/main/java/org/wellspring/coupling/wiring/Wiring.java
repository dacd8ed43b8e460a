package org.wellspring.coupling.wiring;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.plan.Plan;

/**
 * A checked plan, with members numbered in the plan's order.
 *
 * @param stages the members of each stage
 */
public record Wiring(List<Endpoint> endpoints, List<int[]> stages, int[] followers) {
  /**
   * Checks a plan and connects its ports.
   *
   * @throws WiringException with every problem of the plan
   */
  public static Wiring of(Plan plan) {
    List<String> problems = new ArrayList<>();
    Roster roster = new Roster(plan, problems);
    List<Endpoint> endpoints = new PortMatcher(plan, roster, problems).connect();
    ScheduleCheck.check(plan, problems);
    if (!problems.isEmpty()) {
      throw new WiringException(problems);
    }
    return new Wiring(endpoints, roster.stages(), roster.followers());
  }

  /** The members that write an accelerated field. */
  public List<Integer> acceleratedMembers() {
    List<Integer> members = new ArrayList<>();
    for (Endpoint endpoint : endpoints) {
      for (Endpoint.Source source : endpoint.sources()) {
        if (source.accelerated()) {
          members.add(endpoint.index());
          break;
        }
      }
    }
    return members;
  }
}
