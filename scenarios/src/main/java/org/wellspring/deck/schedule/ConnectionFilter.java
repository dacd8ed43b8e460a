package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Dimensions;

/** The five items with which a record picks connections. */
final class ConnectionFilter {
  private static final List<String> FILTERS =
      List.of("I", "J", "K", "first connection", "last connection");

  private ConnectionFilter() {}

  /** The items of a keyword that names a well, says what to do and then picks. */
  static Item[] after(Item what) {
    List<Item> items = new ArrayList<>(List.of(Item.name("well"), what));
    for (String filter : FILTERS) {
      items.add(Item.integer(filter));
    }
    return items.toArray(new Item[0]);
  }

  /** A negative item counts as defaulted; 0 picks connections at any place. */
  static boolean isGiven(Row row) {
    return FILTERS.stream().anyMatch(filter -> row.number(filter) >= 0);
  }

  /** Changes the connections that a record picks. */
  static void change(
      WellDraft well, Row row, ScheduleState state, UnaryOperator<Connection> change) {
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
        slot.setValue(change.apply(connection));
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
