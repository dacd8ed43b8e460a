package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wellspring.deck.keyword.NamePattern;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.input.Spelling;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.group.GroupTree;
import org.wellspring.physics.group.Groups;

/** The groups as the schedule has described them so far, and the trees that they have formed. */
final class GroupDrafts {
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<GroupTree> trees = new ArrayList<>();

  /** Where each group was first named that neither WELSPECS nor GRUPTREE has defined yet. */
  private final Map<String, Origin> awaited = new LinkedHashMap<>();

  GroupDrafts() {
    groups.put(Group.FIELD, new Group(Group.FIELD, "", 1));
  }

  /** The group of a name. A new one hangs under the field. */
  Group define(String name) {
    awaited.remove(name);
    return groups.computeIfAbsent(name, key -> new Group(name, Group.FIELD, 1));
  }

  /** The group of a name, which the schedule may define later. */
  Group refer(String name, Origin origin) {
    if (!groups.containsKey(name)) {
      define(name);
      awaited.put(name, origin);
    }
    return Objects.requireNonNull(groups.get(name));
  }

  /** The groups that a record is to change. A pattern never matches the field. */
  List<Group> select(Row row, Problems problems) {
    if (!row.isSound()) {
      return List.of();
    }
    String pattern = row.text("group");
    List<String> names = new ArrayList<>(NamePattern.select(pattern, groups.keySet()));
    if (NamePattern.isPattern(pattern)) {
      names.remove(Group.FIELD);
      if (names.isEmpty()) {
        problems.warning(
            row.origin(),
            "no group matches " + pattern + ", so the record has no effect",
            "Define the groups with WELSPECS or GRUPTREE before this line");
      }
    } else if (names.isEmpty()) {
      names.add(pattern);
    }
    return names.stream().map(name -> refer(name, row.origin())).toList();
  }

  void put(Group group) {
    groups.put(group.name(), group);
  }

  /** The tree as it now stands, which follows later changes. */
  GroupTree view() {
    return new GroupTree(0, groups);
  }

  /** Records how the groups stand from a time on. Returns whether that is a change. */
  boolean commit(double time) {
    if (!trees.isEmpty() && trees.get(trees.size() - 1).groups().equals(groups)) {
      return false;
    }
    trees.add(new GroupTree(time, Collections.unmodifiableMap(new LinkedHashMap<>(groups))));
    return true;
  }

  /**
   * Each group that has limits or a guide rate, with those above it; nothing if no limit is set.
   */
  List<List<Group>> inCharge() {
    GroupTree tree = view();
    return tree.hasLimits()
        ? groups.values().stream()
            .filter(group -> !group.duties().isEmpty())
            .map(group -> tree.lineage(group.name()))
            .toList()
        : List.of();
  }

  void reportUndefined(Problems problems) {
    Set<String> defined = new LinkedHashSet<>(groups.keySet());
    defined.removeAll(awaited.keySet());
    awaited.forEach(
        (name, origin) ->
            problems.error(
                origin,
                "unknown group " + name,
                Spelling.suggest(name, defined, "Define the group with WELSPECS or GRUPTREE")));
  }

  Groups toGroups() {
    return trees.isEmpty() ? Groups.FIELD_ONLY : new Groups(List.copyOf(trees));
  }
}
