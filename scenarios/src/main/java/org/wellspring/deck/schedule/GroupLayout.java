package org.wellspring.deck.schedule;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.group.Group;

/** The keywords that nest groups. */
final class GroupLayout {
  private GroupLayout() {}

  static List<Action> actions() {
    return List.of(
        Action.of(
            "GRUPTREE",
            Shape.LIST,
            "nests groups",
            GroupLayout::nest,
            Item.name("group"),
            Item.of("parent", Item.Type.NAME).orElse(Group.FIELD)));
  }

  private static void nest(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      if (!row.isSound()) {
        continue;
      }
      Group child = state.groups.define(row.text("group"));
      Group parent = state.groups.define(row.text("parent"));
      if (state.groups.current(0).lineage(parent.name()).contains(child)) {
        state.problems.error(
            row.origin(),
            "group " + child.name() + " would be under itself",
            "Give the child first and then its parent, with FIELD at the top");
      } else {
        state.groups.put(new Group(child.name(), parent.name(), child.efficiency()));
      }
    }
  }
}
