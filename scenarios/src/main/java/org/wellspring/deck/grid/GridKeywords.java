package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.scenario.Quantity.LENGTH;
import static org.wellspring.scenario.Quantity.PERMEABILITY;

import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;

/** The keywords of the GRID section. */
public final class GridKeywords {
  private GridKeywords() {}

  public static List<Keyword> keywords() {
    Item width = Item.number("cell size", LENGTH).notNegative();
    Item permeability = Item.number("permeability", PERMEABILITY).notNegative();
    Item multiplier = Item.number("transmissibility multiplier").notNegative().orElse("1");
    return List.of(
        Keyword.cells("DX", GRID, width),
        Keyword.cells("DY", GRID, width),
        Keyword.cells("DZ", GRID, width),
        Keyword.of("DXV", GRID, Shape.NUMBERS, "cell sizes along X", width),
        Keyword.of("DYV", GRID, Shape.NUMBERS, "cell sizes along Y", width),
        Keyword.of("DZV", GRID, Shape.NUMBERS, "cell sizes along Z", width),
        Keyword.cells("TOPS", GRID, Item.number("depth of the top face", LENGTH)),
        Keyword.of(
            "GRIDUNIT",
            GRID,
            Shape.RECORD,
            "confirms the unit of length",
            Item.word("unit", "METRES", "FEET", "CM").orElse("METRES"),
            Item.word("origin")),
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
