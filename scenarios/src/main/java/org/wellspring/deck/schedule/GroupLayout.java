package org.wellspring.deck.schedule;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.well.Guide;
import org.wellspring.physics.well.WellControl;

/** The keywords that nest groups, and say how their members count in them. */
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
            Item.of("parent", Item.Type.NAME).orElse(Group.FIELD)),
        Action.of(
            "GEFAC",
            Shape.LIST,
            "gives the share of the time that groups work",
            GroupLayout::setEfficiency,
            Item.name("group"),
            WellOperations.efficiency(),
            Item.word("use in networks", "YES", "NO")),
        Action.of(
            "WGRUPCON",
            Shape.LIST,
            "gives the guide rates of wells, or exempts them from group limits",
            GroupLayout::guide,
            Item.name("well"),
            Item.word("available to groups", "YES", "NO").orElse("YES"),
            Item.number("guide rate"),
            Item.word("guide phase", "OIL", "WAT", "WATER", "GAS", "LIQ", "RES", "RAT")
                .refusing("COMB", "WGA", "CVAL"),
            Item.number("scale").positive().orElse("1")));
  }

  private static void nest(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      if (!row.isSound()) {
        continue;
      }
      Group child = state.groups.define(row.text("group"));
      Group parent = state.groups.define(row.text("parent"));
      if (state.groups.view().lineage(parent.name()).contains(child)) {
        state.problems.error(
            row.origin(),
            "group " + child.name() + " would be under itself",
            "Give the child first and then its parent, with FIELD at the top");
      } else {
        state.groups.put(
            new Group(child.name(), parent.name(), child.efficiency(), child.duties()));
      }
    }
  }

  private static void setEfficiency(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (Group group : state.groups.select(row, state.problems)) {
        if (group.name().equals(Group.FIELD)) {
          state.problems.error(
              row.origin(),
              "the field has no efficiency factor",
              "Give it to the groups under FIELD");
        }
        state.groups.put(
            new Group(
                group.name(), group.parent(), row.number("efficiency factor"), group.duties()));
      }
    }
  }

  private static void guide(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        if (row.number("guide rate") > 0 && row.text("guide phase").isBlank()) {
          state.problems.error(row.origin(), "the guide rate has no phase", "Give it in item 4");
        }
        well.guide = control -> guideOf(control, row, state);
      }
    }
  }

  /** An injector is guided by the phase that it injects, unless by reservoir volume. */
  private static Guide guideOf(WellControl control, Row row, ScheduleState state) {
    String phase = row.text("guide phase");
    WellControl.Rate kind =
        phase.isBlank() || phase.equals("RAT") ? WellControl.Rate.OIL : Rates.ofPhase(phase);
    if (control instanceof WellControl.Injector injector && kind != WellControl.Rate.RESERVOIR) {
      kind = WellControl.Rate.of(injector.phase());
    }
    double rate =
        row.number("guide rate") > 0 ? row.number("guide rate") * Rates.unit(kind, state) : 0;
    return new Guide(
        row.text("available to groups").equals("YES"), rate, kind, row.number("scale"));
  }
}
