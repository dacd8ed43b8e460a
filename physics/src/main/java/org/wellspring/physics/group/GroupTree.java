package org.wellspring.physics.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.well.WellSetting;

/**
 * The groups as they stand from one report time on.
 *
 * @param from seconds from the start; exactly 0 or the end of a period
 * @param groups by name; the field first, then the others in the order that they were named
 */
public record GroupTree(double from, Map<String, Group> groups) {
  /** Whether any group has a rate limit. */
  public boolean hasLimits() {
    return groups.values().stream()
        .flatMap(group -> group.duties().values().stream())
        .anyMatch(duty -> !duty.limits().isEmpty());
  }

  /** A group and all above it, ending with the field. One that the tree lacks is in the field. */
  public List<Group> lineage(String name) {
    List<Group> lineage = new ArrayList<>();
    Group group = groups.getOrDefault(name, groups.get(Group.FIELD));
    for (; group != null; group = groups.get(group.parent())) {
      lineage.add(group);
    }
    return lineage;
  }

  /**
   * The weight of a well's rates in a group's: the efficiency factors of the well and of the groups
   * between the two. It is 0 if the well is not under the group.
   */
  public double weight(WellSetting well, String group) {
    double weight = well.efficiency().own();
    for (Group above : lineage(well.group())) {
      if (above.name().equals(group)) {
        return weight;
      }
      weight *= above.efficiency();
    }
    return 0;
  }
}
