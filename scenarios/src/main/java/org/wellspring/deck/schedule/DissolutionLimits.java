package org.wellspring.deck.schedule;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.scenario.Quantity;

/** DRSDT: how fast oil may take up gas. */
final class DissolutionLimits {
  private final Map<Double, Dissolution.Limit> byTime = new TreeMap<>();

  static List<Action> actions() {
    return List.of(
        Action.of(
            "DRSDT",
            Shape.RECORD,
            "limits how fast dissolved gas may rise",
            DissolutionLimits::apply,
            Item.number("rate", Quantity.GAS_LIQUID_RATIO).notNegative().needed(),
            Item.word("cells", "ALL", "FREE").orElse("ALL")));
  }

  private static void apply(Entry entry, ScheduleState state) {
    if (entry.sound() && state.runspec.has(Phase.GAS)) {
      double rate = entry.row().number("rate") / Quantity.TIME.unit(state.deck.units());
      boolean freeGasOnly = entry.row().text("cells").equals("FREE");
      state.dissolution.byTime.put(
          state.now(), new Dissolution.Limit(state.now(), rate, freeGasOnly));
    }
  }

  Dissolution toDissolution() {
    return new Dissolution(List.copyOf(byTime.values()));
  }
}
