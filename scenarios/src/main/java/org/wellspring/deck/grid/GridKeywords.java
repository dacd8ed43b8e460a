package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.deck.keyword.Section.SCHEDULE;
import static org.wellspring.scenario.Quantity.PERMEABILITY;

import java.util.List;
import java.util.stream.Stream;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;

/** The keywords of the GRID and EDIT sections. */
public final class GridKeywords {
  private GridKeywords() {}

  public static List<Keyword> keywords() {
    return Stream.of(
            GeometryReader.keywords(),
            rock(),
            multipliers(),
            FractureReader.keywords(),
            Faults.keywords(),
            RegionMultipliers.keywords(),
            Pores.keywords(),
            PinchReader.keywords(),
            ConnectionEdits.keywords())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Keyword> rock() {
    Item permeability = Item.number("permeability", PERMEABILITY).notNegative();
    return List.of(
        Keyword.cells("ACTNUM", GRID, Item.integer("active flag").in(Range.FRACTION).orElse("1")),
        Keyword.cells("PORO", GRID, Item.number("porosity").in(Range.FRACTION)),
        Keyword.cells("NTG", GRID, Item.number("net-to-gross ratio").notNegative().orElse("1")),
        Keyword.cells("PERMX", GRID, permeability),
        Keyword.cells("PERMY", GRID, permeability),
        Keyword.cells("PERMZ", GRID, permeability));
  }

  /** SCHEDULE may hold them so that they are refused there for what they are, not as misplaced. */
  private static List<Keyword> multipliers() {
    return Stream.of("MULTX", "MULTY", "MULTZ", "MULTX-", "MULTY-", "MULTZ-", "MULTPV")
        .map(
            name -> {
              String scaled = name.equals("MULTPV") ? "pore-volume" : "transmissibility";
              Item factor = Item.number(scaled + " multiplier").notNegative().orElse("1");
              return Keyword.cells(name, GRID, factor).alsoIn(EDIT, SCHEDULE);
            })
        .toList();
  }
}
