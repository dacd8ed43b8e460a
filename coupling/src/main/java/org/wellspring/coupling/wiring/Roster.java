package org.wellspring.coupling.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Plan;

/** Resolves the member names of stages and followers. */
final class Roster {
  private final Map<String, Integer> indexByName = new HashMap<>();
  private final List<int[]> stages = new ArrayList<>();
  private final int[] followers;
  private final int[] firstStage;
  private final int[] lastStage;
  private final int[] passes;

  Roster(Plan plan, List<String> problems) {
    int count = plan.members().size();
    firstStage = new int[count];
    lastStage = new int[count];
    passes = new int[count];
    Arrays.fill(firstStage, Integer.MAX_VALUE);
    for (int member = 0; member < count; member++) {
      String name = plan.members().get(member).name();
      if (indexByName.putIfAbsent(name, member) != null) {
        problems.add("two participants are named '" + name + "'");
      }
    }
    for (int number = 0; number < plan.stages().size(); number++) {
      int[] stage = resolve(plan.stages().get(number), "stage " + (number + 1), problems);
      for (int member : stage) {
        firstStage[member] = Math.min(firstStage[member], number);
        lastStage[member] = number;
        passes[member]++;
      }
      if (stage.length > 0) {
        stages.add(stage);
      }
    }
    if (stages.isEmpty()) {
      problems.add("no participant stands in a stage");
    }
    followers = resolve(plan.followers(), "the list of followers", problems);
    for (Member member : plan.members()) {
      boolean staged = passes[indexByName.getOrDefault(member.name(), 0)] > 0;
      if (staged == plan.followers().contains(member.name())) {
        String role = staged ? "both in a stage and" : "neither in a stage nor";
        problems.add("'" + member.name() + "' is " + role + " a follower");
      }
    }
  }

  private int[] resolve(List<String> names, String place, List<String> problems) {
    Set<String> seen = new HashSet<>();
    int[] members = new int[names.size()];
    int count = 0;
    for (String name : names) {
      Integer member = indexByName.get(name);
      if (member == null) {
        problems.add(place + " names '" + name + "', which is not a participant");
      } else if (!seen.add(name)) {
        problems.add(place + " names '" + name + "' twice");
      } else {
        members[count++] = member;
      }
    }
    return Arrays.copyOf(members, count);
  }

  List<int[]> stages() {
    return stages;
  }

  int[] followers() {
    return followers;
  }

  int passes(int member) {
    return passes[member];
  }

  /** Whether the consumer solves before the producer's last pass is over. */
  boolean feedsBack(int producer, int consumer) {
    return firstStage[consumer] <= lastStage[producer];
  }
}
