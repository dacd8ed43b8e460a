package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.deck.keyword.Section.SCHEDULE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.arrays.RegionSets;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.geometry.ConnectionEditor;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** MULTREGT: multipliers on the flow from one region to another. */
final class RegionMultipliers {
  /** A record; a region that is not positive stands for every other one. */
  private record Barrier(int from, int to, double factor, String axes, String kinds) {
    boolean parts(int one, int other) {
      return (from <= 0 || from == one) && (to <= 0 || to == other);
    }

    boolean covers(Dimensions box, int low, int high) {
      int di = Math.abs(box.i(high) - box.i(low));
      int dj = Math.abs(box.j(high) - box.j(low));
      boolean neighbours = di + dj + box.k(high) - box.k(low) == 1;
      return axes.contains(di > 0 ? "X" : dj > 0 ? "Y" : "Z")
          && !kinds.equals(neighbours ? "NNC" : "NONNC");
    }
  }

  private RegionMultipliers() {}

  static List<Keyword> keywords() {
    return List.of(
        Keyword.of(
                "MULTREGT",
                GRID,
                Shape.LIST,
                "multiplies the transmissibility between regions",
                Item.integer("first region"),
                Item.integer("second region"),
                Item.number("multiplier").notNegative().needed(),
                Item.word("directions", "X", "Y", "Z", "XY", "XZ", "YZ", "XYZ").orElse("XYZ"),
                Item.word("connections", "ALL", "NNC", "NONNC", "NOAQUNNC"),
                RegionSets.item().orElse("M"))
            .alsoIn(EDIT, SCHEDULE));
  }

  static void applyTo(ConnectionEditor editor, Deck deck, CellArrays arrays, Grid grid) {
    Map<String, List<Barrier>> bySet = new TreeMap<>();
    for (Entry entry : deck.entries()) {
      if (entry.name().equals("MULTREGT") && entry.section() != SCHEDULE) {
        entry.rows().stream().filter(Row::isSound).forEach(row -> read(row, deck, arrays, bySet));
      }
    }
    bySet.forEach(
        (set, barriers) -> {
          double[] regions = arrays.take(set, grid);
          if (regions != null) {
            editor.applyToAll(
                (low, high, value) -> value * factor(barriers, regions, grid, low, high));
          }
        });
  }

  private static void read(
      Row row, Deck deck, CellArrays arrays, Map<String, List<Barrier>> bySet) {
    int from = row.integer("first region");
    int to = row.integer("second region");
    String set = RegionSets.nameOf(row, deck, arrays);
    if (from > 0 && from == to) {
      deck.problems()
          .refuse(
              row.origin(), "MULTREGT within one region", "Use MULTIREG on MULTX, MULTY and MULTZ");
    } else if (set != null) {
      bySet
          .computeIfAbsent(set, name -> new ArrayList<>())
          .add(
              new Barrier(
                  from,
                  to,
                  row.number("multiplier"),
                  row.text("directions"),
                  row.text("connections")));
    }
  }

  /** The last record that names the two regions is the one that counts. */
  private static double factor(
      List<Barrier> barriers, double[] regions, Grid grid, int low, int high) {
    int one = (int) regions[grid.activeIndex()[low]];
    int other = (int) regions[grid.activeIndex()[high]];
    for (int at = barriers.size() - 1; at >= 0 && one != other; at--) {
      Barrier barrier = barriers.get(at);
      if (barrier.parts(one, other) || barrier.parts(other, one)) {
        return barrier.covers(grid.dimensions(), low, high) ? barrier.factor() : 1;
      }
    }
    return 1;
  }
}
