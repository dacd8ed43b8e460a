package org.wellspring.deck.props;

import static org.wellspring.deck.keyword.Section.PROPS;
import static org.wellspring.deck.keyword.Section.REGIONS;
import static org.wellspring.scenario.Quantity.COMPRESSIBILITY;
import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;

/** The keywords that describe rock, and the arrays that assign their tables to cells. */
public final class PropsKeywords {
  private PropsKeywords() {}

  public static List<Keyword> keywords() {
    Item pressure = Item.number("pressure", PRESSURE).notNegative();
    Item compressibility = Item.number("compressibility", COMPRESSIBILITY).notNegative();
    List<Keyword> rows = new ArrayList<>(ScalingReader.keywords());
    for (CurveKeywords table : CurveKeywords.values()) {
      rows.add(table.keyword());
    }
    Collections.addAll(
        rows,
        Keyword.of(
            "TOLCRIT",
            PROPS,
            Shape.RECORD,
            "the relative permeability up to which a phase is immobile",
            fraction("threshold").orElse(CurveReader.IMMOBILE)),
        Keyword.of(
            "ROCK",
            PROPS,
            Shape.RECORDS,
            "rock compressibility",
            pressure,
            compressibility.orElse("0")),
        Keyword.of(
            "ROCKOPTS",
            PROPS,
            Shape.RECORD,
            "the regions that ROCK follows",
            Item.word("stress", "PRESSURE").refusing("STRESS"),
            Item.word("initial pressure as reference", "NOSTORE").refusing("STORE"),
            Item.word("regions", "PVTNUM", "SATNUM", "ROCKNUM").orElse("PVTNUM"),
            Item.rest()),
        Keyword.cells("ROCKNUM", REGIONS, Item.integer("rock region").positive().orElse("1"))
            .alsoIn(Section.GRID),
        Keyword.cells("SATNUM", REGIONS, Item.integer("saturation region").positive().orElse("1")));
    return rows;
  }

  private static Item fraction(String name) {
    return Item.number(name).in(Range.FRACTION);
  }
}
