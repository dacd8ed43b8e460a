package org.wellspring.deck.arrays;

import static org.wellspring.deck.keyword.Section.GRID;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Row;

/** The arrays of region numbers that operations and multipliers select cells by. */
public final class RegionSets {
  private static final String ITEM = "region set";
  private static final Map<String, String> ARRAYS =
      Map.of("M", "MULTNUM", "F", "FLUXNUM", "O", "OPERNUM");

  private RegionSets() {}

  static List<Keyword> keywords() {
    Item region = Item.integer("region").notNegative().orElse("1");
    return List.of(
        Keyword.cells("MULTNUM", GRID, region),
        Keyword.cells("FLUXNUM", GRID, region),
        Keyword.cells("OPERNUM", GRID, region).alsoIn(Section.REGIONS),
        Keyword.of(
            "GRIDOPTS",
            Section.RUNSPEC,
            Shape.RECORD,
            "makes MULTNUM the default set of regions",
            Item.word("minus multipliers"),
            Item.integer("MULTNUM regions").notNegative(),
            Item.integer("PINCHNUM regions")));
  }

  /** The item of a record that chooses the set. */
  public static Item item() {
    return Item.word(ITEM, "M", "F", "O");
  }

  /** The array that a record chooses, or null after reporting that it has no values. */
  public static @Nullable String nameOf(Row row, Deck deck, CellArrays arrays) {
    Row options = deck.row("GRIDOPTS");
    boolean declared = options != null && options.integer("MULTNUM regions") > 0;
    String fallback = declared || !arrays.isGiven("FLUXNUM") ? "MULTNUM" : "FLUXNUM";
    String name = ARRAYS.getOrDefault(row.text(ITEM), fallback);
    if (!arrays.isGiven(name) && !deck.hasGap(GRID)) {
      deck.problems()
          .error(
              row.origin(),
              name + " has no values yet",
              "Give " + name + " before this record, or choose another set of regions");
    }
    return arrays.isGiven(name) && !arrays.isSpoiled(name) ? name : null;
  }
}
