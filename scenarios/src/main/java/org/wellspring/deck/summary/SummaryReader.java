package org.wellspring.deck.summary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.keyword.NamePattern;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.input.Spelling;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.group.Groups;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.VectorRequest;

/** Turns the SUMMARY section into requests. Whether a mnemonic is known is for the writers. */
public final class SummaryReader {

  private final Deck deck;
  private final Problems problems;
  private final @Nullable Dimensions grid;
  private final Set<String> wells = new LinkedHashSet<>();
  private final Set<String> segmented = new LinkedHashSet<>();
  private final Set<String> groups = new LinkedHashSet<>();
  private final List<VectorRequest> requests = new ArrayList<>();

  private SummaryReader(Deck deck, @Nullable Dimensions grid, List<Well> defined, Groups tree) {
    this.deck = deck;
    this.grid = grid;
    problems = deck.problems();
    for (Well well : defined) {
      wells.add(well.name());
      if (well.settings().stream().anyMatch(setting -> setting.segments().exist())) {
        segmented.add(well.name());
      }
    }
    groups.addAll(tree.names());
  }

  public static List<Keyword> keywords() {
    return List.of(
        Keyword.cells(
            "FIPNUM",
            Section.REGIONS,
            Item.integer("reporting region").in(Range.between(0, Limits.REGIONS)).orElse("1")));
  }

  public static List<VectorRequest> read(
      Deck deck, @Nullable Dimensions grid, List<Well> wells, Groups groups) {
    SummaryReader reader = new SummaryReader(deck, grid, wells, groups);
    for (Entry entry : deck.entries()) {
      if (entry.sound() && deck.table().find(entry.name()) == null) {
        reader.read(entry);
      }
    }
    return List.copyOf(reader.requests);
  }

  private void read(Entry entry) {
    char letter = entry.name().charAt(0);
    Shape shape = entry.keyword().shape();
    if (shape == Shape.RECORD) {
      readNames(entry, letter == 'W' ? "well" : "group", letter == 'W' ? wells : groups);
    } else if (shape == Shape.LIST) {
      readSegments(entry);
    } else if (shape == Shape.TABLES && letter == 'B') {
      readCells(entry);
    } else if (shape == Shape.TABLES && !isFlowBetweenRegions(entry.name())) {
      readRegions(entry);
    } else if (shape == Shape.FLAG || "ACLRSW".indexOf(letter) < 0) {
      request(entry.name(), List.of(), List.of(), entry.origin());
    } else {
      problems.warning(
          entry.origin(),
          letter == 'S'
              ? "unknown summary vector; docs/results.md lists those of segments"
              : "unknown summary vector; none is written for connections, aquifers, local grids or pairs of regions",
          "Remove it to silence this warning");
    }
  }

  private static boolean isFlowBetweenRegions(String mnemonic) {
    return mnemonic.startsWith("FT", 2) || mnemonic.startsWith("FR", 2);
  }

  private void readNames(Entry entry, String kind, Set<String> known) {
    Set<String> names = new LinkedHashSet<>();
    boolean all = true;
    for (String pattern : entry.row().texts()) {
      List<String> matches = NamePattern.select(pattern, known);
      names.addAll(matches);
      all &= pattern.isEmpty();
      if (matches.isEmpty() && !pattern.isEmpty() && !deck.hasGap(Section.SCHEDULE)) {
        problems.warning(
            entry.origin(),
            "unknown " + kind + " " + pattern + "; no vector is written for it",
            Spelling.suggest(pattern, known, "Correct the name, or add a missing slash before it"));
      }
    }
    if (all || !names.isEmpty()) {
      request(entry.name(), List.copyOf(names), List.of(), entry.origin());
    }
  }

  private void readSegments(Entry entry) {
    if (entry.rows().isEmpty()) {
      request(entry.name(), List.of(), List.of(), entry.origin());
    }
    for (Row row : entry.rows()) {
      String pattern = row.text("well");
      List<String> names =
          NamePattern.isPattern(pattern)
              ? NamePattern.select(pattern, segmented)
              : row.has("well") ? List.of(pattern) : List.of();
      if (!names.isEmpty() || !row.has("well")) {
        request(
            entry.name(),
            names,
            row.has("segment") ? List.of(row.integer("segment") - 1) : List.of(),
            row.origin());
      } else {
        problems.warning(
            row.origin(),
            "no well with segments matches " + pattern + "; no vector is written for it",
            "Correct the name");
      }
    }
  }

  private void readCells(Entry entry) {
    List<Integer> cells = new ArrayList<>();
    for (Numbers record : entry.numbers()) {
      if (record.size() % 3 != 0) {
        problems.error(
            record.origin(),
            "the record has " + record.size() + " numbers",
            "Give I, J and K for each cell");
        continue;
      }
      for (int at = 0; grid != null && at < record.size(); at += 3) {
        double i = record.get(at);
        double j = record.get(at + 1);
        double k = record.get(at + 2);
        if (isIndex(i, grid.nx()) && isIndex(j, grid.ny()) && isIndex(k, grid.nz())) {
          cells.add(grid.index((int) i - 1, (int) j - 1, (int) k - 1));
        } else {
          problems.warning(
              record.origin(at),
              "cell ("
                  + Range.show(i)
                  + ","
                  + Range.show(j)
                  + ","
                  + Range.show(k)
                  + ") is outside the grid; no vector is written for it",
              "Correct the cell");
        }
      }
    }
    if (!cells.isEmpty()) {
      request(entry.name(), List.of(), List.copyOf(cells), entry.origin());
    }
  }

  private void readRegions(Entry entry) {
    List<Integer> regions = new ArrayList<>();
    boolean all = true;
    for (Numbers record : entry.numbers()) {
      for (double region : record.toArray()) {
        all = false;
        if (isIndex(region, Limits.REGIONS)) {
          regions.add((int) region - 1);
        } else {
          problems.warning(
              record.origin(),
              "there is no region " + Range.show(region) + "; no vector is written for it",
              "Count regions from 1");
        }
      }
    }
    if (all || !regions.isEmpty()) {
      request(entry.name(), List.of(), List.copyOf(regions), entry.origin());
    }
  }

  private static boolean isIndex(double typed, int count) {
    return typed >= 1 && typed <= count && typed == Math.rint(typed);
  }

  private void request(String mnemonic, List<String> names, List<Integer> numbers, Origin origin) {
    requests.add(new VectorRequest(mnemonic, names, numbers, origin));
  }
}
