package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.scenario.Quantity.PERMEABILITY;

import java.util.List;
import java.util.stream.Stream;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;

/** The keywords of the GRID section. */
public final class GridKeywords {
  private GridKeywords() {}

  public static List<Keyword> keywords() {
    return Stream.of(GeometryReader.keywords(), rock()).flatMap(List::stream).toList();
  }

  private static List<Keyword> rock() {
    Item permeability = Item.number("permeability", PERMEABILITY).notNegative();
    Item multiplier = Item.number("transmissibility multiplier").notNegative().orElse("1");
    return List.of(
        Keyword.cells("ACTNUM", GRID, Item.integer("active flag").in(Range.FRACTION).orElse("1")),
        Keyword.cells("PORO", GRID, Item.number("porosity").in(Range.FRACTION)),
        Keyword.cells("NTG", GRID, Item.number("net-to-gross ratio").notNegative().orElse("1")),
        Keyword.cells("PERMX", GRID, permeability),
        Keyword.cells("PERMY", GRID, permeability),
        Keyword.cells("PERMZ", GRID, permeability),
        Keyword.cells("MULTX", GRID, multiplier),
        Keyword.cells("MULTY", GRID, multiplier),
        Keyword.cells("MULTZ", GRID, multiplier),
        Keyword.cells("MULTX-", GRID, multiplier),
        Keyword.cells("MULTY-", GRID, multiplier),
        Keyword.cells("MULTZ-", GRID, multiplier),
        Keyword.cells(
            "MULTPV", GRID, Item.number("pore-volume multiplier").notNegative().orElse("1")),
        Keyword.of(
                "NONNC",
                Section.RUNSPEC,
                Shape.FLAG,
                "drops connections between cells that are not neighbours")
            .alsoIn(GRID));
  }
}
