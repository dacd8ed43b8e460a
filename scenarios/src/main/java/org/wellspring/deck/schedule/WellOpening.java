package org.wellspring.deck.schedule;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.well.WellSetting.Status;

/** WELOPEN: opens, stops and shuts wells, or opens and shuts their connections. */
final class WellOpening {
  private WellOpening() {}

  static List<Action> actions() {
    return List.of(
        Action.of(
            "WELOPEN",
            Shape.LIST,
            "opens or shuts wells or connections",
            WellOpening::apply,
            ConnectionFilter.after(statusItem())));
  }

  static Item statusItem() {
    return Item.word("status", "OPEN", "STOP", "SHUT").refusing("AUTO").orElse("OPEN");
  }

  static Status status(String word) {
    return word.equals("STOP") ? Status.STOPPED : Status.valueOf(word);
  }

  private static void apply(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      boolean open = row.text("status").equals("OPEN");
      for (WellDraft well : state.select(row)) {
        if (ConnectionFilter.isGiven(row)) {
          ConnectionFilter.change(
              well, row, state, connection -> connection.opened(open, state.now()));
        } else {
          applyToWell(well, row, state);
        }
      }
    }
  }

  private static void applyToWell(WellDraft well, Row row, ScheduleState state) {
    Status status = status(row.text("status"));
    well.setStatus(status, state.now());
    if (status == Status.OPEN
        && well.control == null
        && !well.spoiled
        && !state.deck.hasGap(Section.SCHEDULE)) {
      state.problems.warning(
          row.origin(),
          "well " + well.name + " has no controls yet, so it does not flow",
          "Give it WCONPROD or WCONINJE");
    }
  }
}
