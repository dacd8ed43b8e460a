package org.wellspring.deck.schedule;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.well.Economics;
import org.wellspring.physics.well.Economics.Ratio;
import org.wellspring.physics.well.Economics.Workover;
import org.wellspring.physics.well.WellControl.Rate;
import org.wellspring.scenario.Quantity;

/** The keywords for the down time and the economic limits of wells. */
final class WellOperations {
  private WellOperations() {}

  static Item efficiency() {
    return Item.number("efficiency factor").in(Range.FRACTION).orElse("1");
  }

  static List<Action> actions() {
    return List.of(
        Action.of(
            "WEFAC",
            Shape.LIST,
            "gives the share of the time that wells work",
            WellOperations::setEfficiency,
            Item.name("well"),
            efficiency(),
            Item.word("use in networks", "YES", "NO")),
        Action.of(
            "WECON",
            Shape.LIST,
            "closes producers or their connections at economic limits",
            WellOperations::setLimits,
            Item.name("well"),
            Item.number("minimum ORAT", Quantity.LIQUID_RATE),
            Item.number("minimum GRAT", Quantity.GAS_RATE),
            Item.number("maximum water cut"),
            Item.number("maximum gas-oil ratio", Quantity.GAS_LIQUID_RATIO),
            Item.number("maximum water-gas ratio", Quantity.LIQUID_GAS_RATIO),
            Item.word("workover", "NONE", "CON", "+CON", "WELL").refusing("PLUG", "LAST", "RED"),
            Item.word("end of the run", "NO").refusing("YES"),
            Item.of("follow-on well", Item.Type.NAME),
            Item.word("limited quantity", "RATE").refusing("POTN"),
            Item.unsupported("second water cut limit"),
            Item.word("second workover"),
            Item.number("maximum gas-liquid ratio", Quantity.GAS_LIQUID_RATIO),
            Item.number("minimum LRAT", Quantity.LIQUID_RATE),
            Item.unsupported("maximum temperature"),
            Item.number("minimum RESV", Quantity.RESERVOIR_RATE)));
  }

  private static void setEfficiency(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        well.efficiency = row.number("efficiency factor");
      }
    }
  }

  /** A limit that is zero or negative is none, as is one on a phase that the case lacks. */
  private static void setLimits(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      if (!row.text("follow-on well").isBlank()) {
        state.problems.refuse(
            row.origin(), "a follow-on well (item 9)", "Default the item with 1*");
      }
      Map<Rate, Double> rates = new EnumMap<>(Rate.class);
      for (Rate rate : List.of(Rate.OIL, Rate.GAS, Rate.LIQUID, Rate.RESERVOIR)) {
        if (Rates.canFlow(rate, state)) {
          rates.put(rate, row.number("minimum " + Rates.modeOf(rate)));
        }
      }
      Map<Ratio, Double> ratios = new EnumMap<>(Ratio.class);
      ratios.put(Ratio.WATER_CUT, row.number("maximum water cut"));
      if (Rates.canFlow(Rate.GAS, state)) {
        ratios.put(Ratio.WATER_GAS, row.number("maximum water-gas ratio"));
        ratios.put(Ratio.GAS_LIQUID, row.number("maximum gas-liquid ratio"));
      }
      if (Rates.canFlow(Rate.OIL, state)) {
        ratios.put(Ratio.GAS_OIL, row.number("maximum gas-oil ratio"));
      }
      rates.values().removeIf(limit -> limit.isNaN() || limit <= 0);
      ratios.values().removeIf(limit -> limit.isNaN() || limit <= 0);
      for (WellDraft well : state.select(row)) {
        well.economics =
            new Economics(
                Collections.unmodifiableMap(rates),
                Collections.unmodifiableMap(ratios),
                workover(row.text("workover")),
                Economics.NONE.closedStatus(),
                Economics.NONE.openings());
      }
    }
  }

  private static Workover workover(String word) {
    return switch (word) {
      case "CON" -> Workover.WORST_CONNECTION;
      case "+CON" -> Workover.WORST_CONNECTION_AND_BEYOND;
      case "WELL" -> Workover.WELL;
      default -> Workover.NONE;
    };
  }
}
