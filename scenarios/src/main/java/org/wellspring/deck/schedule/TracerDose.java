package org.wellspring.deck.schedule;

import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;

/** WTRACER: from a time in seconds on, a well injects a tracer at a concentration. */
public record TracerDose(
    String tracer, String well, double time, double concentration, Origin origin) {
  static Action action() {
    return Action.of(
        "WTRACER",
        Shape.LIST,
        "the concentration of a tracer in what a well injects",
        TracerDose::apply,
        Item.name("well"),
        Item.word("tracer").needed(),
        Item.number("concentration").notNegative().needed(),
        Item.unsupported("factor on the cumulative injection"),
        Item.of("group", Item.Type.NAME));
  }

  private static void apply(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      if (row.has("group")) {
        state.problems.refuse(
            row.origin("group"), "reinjecting the tracer that a group produces", "Default item 5");
      }
      for (WellDraft well : state.select(row)) {
        state.doses.add(
            new TracerDose(
                row.text("tracer"),
                well.name,
                state.now(),
                row.number("concentration"),
                row.origin()));
      }
    }
  }
}
