package org.wellspring.deck.schedule;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Dimensions;

/** The keywords that scale and order the connections of wells. */
final class ConnectionEdits {
  private ConnectionEdits() {}

  static List<Action> actions() {
    return List.of(
        Action.of(
            "WPIMULT",
            Shape.LIST,
            "multiplies connection factors",
            ConnectionEdits::multiply,
            ConnectionFilter.after(Item.number("multiplier").notNegative().orElse("1"))),
        Action.of(
            "COMPORD",
            Shape.LIST,
            "chooses the order of a well's connections",
            ConnectionEdits::order,
            Item.name("well"),
            Item.word("order", "TRACK", "DEPTH", "INPUT").orElse("TRACK")));
  }

  private static void multiply(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      double factor = row.number("multiplier");
      for (WellDraft well : state.select(row)) {
        if (ConnectionFilter.isGiven(row)) {
          ConnectionFilter.change(well, row, state, connection -> connection.scaled(factor));
        } else {
          well.multiplier = factor;
        }
      }
    }
  }

  private static void order(Entry entry, ScheduleState state) {
    Dimensions grid = state.runspec.dimensions();
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        well.order = ConnectionOrder.valueOf(row.text("order"));
        if (grid != null) {
          well.orderConnections(grid);
        }
      }
    }
  }
}
