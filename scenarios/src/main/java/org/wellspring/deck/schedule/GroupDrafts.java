package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.group.GroupTree;
import org.wellspring.physics.group.Groups;

/** The groups as the schedule has described them so far, and the trees that they have formed. */
final class GroupDrafts {
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<GroupTree> trees = new ArrayList<>();

  GroupDrafts() {
    groups.put(Group.FIELD, new Group(Group.FIELD, "", 1));
  }

  /** The group of a name. A new one hangs under the field. */
  Group define(String name) {
    return groups.computeIfAbsent(name, key -> new Group(name, Group.FIELD, 1));
  }

  void put(Group group) {
    groups.put(group.name(), group);
  }

  GroupTree current(double time) {
    return new GroupTree(time, Collections.unmodifiableMap(new LinkedHashMap<>(groups)));
  }

  /** Records how the groups stand from a time on. */
  void commit(double time) {
    if (trees.isEmpty() || !trees.get(trees.size() - 1).groups().equals(groups)) {
      trees.add(current(time));
    }
  }

  Groups toGroups() {
    return trees.isEmpty() ? Groups.FIELD_ONLY : new Groups(List.copyOf(trees));
  }
}
