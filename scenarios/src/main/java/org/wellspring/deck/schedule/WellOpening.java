package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.well.WellSetting.Status;

/** WELOPEN: opens, stops and shuts wells, or opens and shuts their connections. */
final class WellOpening {
  private static final List<String> FILTERS =
      List.of("I", "J", "K", "first connection", "last connection");

  private WellOpening() {}

  static List<Action> actions() {
    List<Item> items = new ArrayList<>();
    items.add(Item.name("well"));
    items.add(Item.word("status", "OPEN", "STOP", "SHUT").refusing("AUTO").orElse("OPEN"));
    for (String filter : FILTERS) {
      items.add(Item.integer(filter));
    }
    return List.of(
        Action.of(
            "WELOPEN",
            Shape.LIST,
            "opens or shuts wells or connections",
            WellOpening::apply,
            items.toArray(new Item[0])));
  }

  static Status status(String word) {
    return word.equals("STOP") ? Status.STOPPED : Status.valueOf(word);
  }

  private static void apply(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      // A negative item counts as defaulted; 0 picks connections at any place.
      boolean picksConnections = false;
      for (String filter : FILTERS) {
        picksConnections |= row.number(filter) >= 0;
      }
      for (WellDraft well : state.select(row)) {
        if (picksConnections) {
          applyToConnections(well, row, state);
        } else {
          applyToWell(well, row, state);
        }
      }
    }
  }

  private static void applyToWell(WellDraft well, Row row, ScheduleState state) {
    well.status = status(row.text("status"));
    if (well.status == Status.OPEN
        && well.control == null
        && !well.spoiled
        && !state.deck.hasGap(Section.SCHEDULE)) {
      state.problems.warning(
          row.origin(),
          "well " + well.name + " has no controls yet, so it does not flow",
          "Give it WCONPROD or WCONINJE");
    }
  }

  private static void applyToConnections(WellDraft well, Row row, ScheduleState state) {
    if (state.grid == null) {
      return;
    }
    Dimensions grid = state.grid.grid().dimensions();
    int last = row.integer("last connection");
    boolean any = false;
    for (Map.Entry<Integer, Connection> slot : well.connections.entrySet()) {
      Connection connection = slot.getValue();
      int natural = connection.natural();
      if (picks(row.integer("I"), grid.i(natural))
          && picks(row.integer("J"), grid.j(natural))
          && picks(row.integer("K"), grid.k(natural))
          && connection.number() >= row.integer("first connection")
          && (last <= 0 || connection.number() <= last)) {
        slot.setValue(connection.opened(row.text("status").equals("OPEN")));
        any = true;
      }
    }
    if (!any && !well.spoiled) {
      state.problems.warning(
          row.origin(),
          "well " + well.name + " has no such connection, so the record has no effect",
          "Check items 3 to 7");
    }
  }

  private static boolean picks(int typed, int index) {
    return typed <= 0 || typed == index + 1;
  }
}
