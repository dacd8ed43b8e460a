package org.wellspring.deck.lift;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.physics.lift.Fraction;
import org.wellspring.physics.lift.Stream;
import org.wellspring.scenario.Quantity;

/** The first records of VFPPROD and VFPINJ, and what their words mean. */
public final class VfpKeywords {
  public static final String PRODUCTION = "VFPPROD";
  public static final String INJECTION = "VFPINJ";

  private VfpKeywords() {}

  public static List<Keyword> keywords() {
    Item number = Item.integer("table").positive().needed();
    Item datum = Item.number("datum depth").needed();
    Item fixed = Item.word("fixed pressure", "THP");
    Item units = Item.word("units", "METRIC", "FIELD", "LAB").refusing("PVT-M");
    Item body = Item.word("tabulated quantity", "BHP").refusing("TEMP");
    return List.of(
        Keyword.of(
            PRODUCTION,
            Section.SCHEDULE,
            Shape.HEADED_TABLE,
            "a lift table for producers",
            number,
            datum,
            Item.word("rate", "OIL", "LIQ", "GAS").refusing("WG", "TM").needed(),
            Item.word("water fraction", "WOR", "WCT", "WGR").refusing("WWR", "WTF").needed(),
            Item.word("gas fraction", "GOR", "GLR", "OGR").refusing("MMW").needed(),
            fixed,
            Item.word("artificial lift", "GRAT", "IGLR", "TGLR", "PUMP", "COMP", "BEAN")
                .refusing("DENO", "DENG"),
            units,
            body),
        Keyword.of(
            INJECTION,
            Section.SCHEDULE,
            Shape.HEADED_TABLE,
            "a lift table for injectors",
            number,
            datum,
            Item.word("rate", "OIL", "WAT", "GAS").refusing("WG", "TM").needed(),
            fixed,
            units,
            body));
  }

  static Stream stream(String word) {
    return switch (word) {
      case "WAT" -> Stream.WATER;
      case "LIQ" -> Stream.LIQUID;
      default -> Stream.valueOf(word);
    };
  }

  static Fraction fraction(String word) {
    return switch (word) {
      case "WOR" -> Fraction.WATER_OIL;
      case "WCT" -> Fraction.WATER_CUT;
      case "WGR" -> Fraction.WATER_GAS;
      case "GOR" -> Fraction.GAS_OIL;
      case "GLR" -> Fraction.GAS_LIQUID;
      case "OGR" -> Fraction.OIL_GAS;
      default -> throw new IllegalArgumentException(word);
    };
  }

  /** What a word for a rate, a fraction or an artificial lift measures. */
  static Quantity quantity(String word) {
    return switch (word) {
      case "OIL", "WAT", "LIQ" -> Quantity.LIQUID_RATE;
      case "GAS", "GRAT" -> Quantity.GAS_RATE;
      case "GOR", "GLR", "IGLR", "TGLR" -> Quantity.GAS_LIQUID_RATIO;
      case "WGR", "OGR" -> Quantity.LIQUID_GAS_RATIO;
      default -> Quantity.NUMBER;
    };
  }
}
