package org.wellspring.deck.props;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.scenario.Si;

/** Reads ROCK, for the regions that ROCKOPTS names. */
final class CompactionReader {
  /** The position of NTROCC in TABDIMS, from 0. */
  private static final int ROCK_TABLES = 12;

  private final Deck deck;
  private final Runspec runspec;
  private final @Nullable Row options;

  CompactionReader(Deck deck, Runspec runspec) {
    this.deck = deck;
    this.runspec = runspec;
    options = deck.row("ROCKOPTS");
  }

  /** The compaction, or null if a problem has been reported. */
  @Nullable Compaction read(@Nullable CellArrays arrays, @Nullable Grid grid) {
    if (options == null && deck.has("ROCKOPTS")) {
      return null;
    }
    String array = options == null ? "PVTNUM" : options.text("regions");
    TableCount regions =
        switch (array) {
          case "SATNUM" -> runspec.saturationTables();
          case "ROCKNUM" -> rockTables();
          default -> runspec.pvtTables();
        };
    int[] regionOfCell = arrays == null ? null : arrays.regions(array, regions, grid);
    if (arrays != null) {
      checkRockRegions(arrays, array);
    }
    Entry entry = deck.last("ROCK");
    if (entry == null) {
      return regionOfCell == null ? null : Compaction.rigid(regionOfCell.length);
    }
    List<Row> rows = new RegionTables(deck, entry, regions).records();
    if (rows == null || regionOfCell == null) {
      return null;
    }
    return new Compaction(
        rows.stream().mapToDouble(row -> row.numberOr("pressure", Si.ATMOSPHERE)).toArray(),
        rows.stream().mapToDouble(row -> row.number("compressibility")).toArray(),
        regionOfCell);
  }

  /** NTROCC, or the number of PVT tables if it is defaulted. */
  private TableCount rockTables() {
    Row sizes = deck.row("TABDIMS");
    List<String> items = sizes == null ? List.of() : sizes.texts();
    String typed = items.size() > ROCK_TABLES ? items.get(ROCK_TABLES) : "";
    if (sizes == null || typed.isEmpty() || typed.equals("0")) {
      return runspec.pvtTables();
    }
    int count = typed.matches("\\d{1,9}") ? Integer.parseInt(typed) : 0;
    if (count < 1 || count > Limits.REGIONS) {
      deck.problems()
          .error(
              sizes.origin(),
              "item 13 (NTROCC) is " + typed,
              "It must be a whole number, from 1 to " + Limits.REGIONS);
      count = 0;
    }
    return new TableCount(count, "TABDIMS item 13");
  }

  private void checkRockRegions(CellArrays arrays, String followed) {
    boolean given = arrays.isGiven("ROCKNUM");
    if (given && !followed.equals("ROCKNUM")) {
      deck.problems()
          .warning(
              arrays.origin("ROCKNUM"),
              "ROCKNUM is not used: ROCK follows " + followed,
              "Set ROCKOPTS item 3 to ROCKNUM");
    } else if (!given && options != null && followed.equals("ROCKNUM")) {
      deck.problems()
          .warning(
              options.origin(),
              "there is no ROCKNUM array, so every cell takes the first record of ROCK",
              "Add ROCKNUM to REGIONS, or default item 3");
    }
  }
}
