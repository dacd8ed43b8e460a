package org.wellspring.physics.group;

import java.util.List;
import java.util.Map;

/** The group tree against time: each tree holds until the next, and the first from the start. */
public record Groups(List<GroupTree> trees) {
  public static final Groups FIELD_ONLY =
      new Groups(List.of(new GroupTree(0, Map.of(Group.FIELD, new Group(Group.FIELD, "", 1)))));

  /** The tree in force during a step that starts at a time. */
  public GroupTree at(double time) {
    GroupTree current = trees.get(0);
    for (GroupTree tree : trees) {
      current = tree.from() <= time ? tree : current;
    }
    return current;
  }

  /** Whether any group ever has a rate limit. */
  public boolean hasLimits() {
    return trees.stream().anyMatch(GroupTree::hasLimits);
  }

  /** Every group that there ever is, the field first. */
  public List<String> names() {
    return List.copyOf(trees.get(trees.size() - 1).groups().keySet());
  }
}
