package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.deck.keyword.Section.SCHEDULE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wellspring.deck.arrays.Box;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.NamePattern;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.DualOptions;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Spelling;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;

/** Named sets of cell faces, and the multipliers on the flow through them. */
final class Faults {
  private record Segment(Box cells, Face face) {}

  private final Deck deck;
  private final Dimensions grid;
  private final Map<String, List<Segment>> segments = new LinkedHashMap<>();
  private final Map<String, Double> factors = new LinkedHashMap<>();
  private final Set<String> setInGrid = new HashSet<>();

  private Faults(Deck deck, Dimensions grid) {
    this.deck = deck;
    this.grid = grid;
  }

  static List<Keyword> keywords() {
    List<Item> items = new ArrayList<>(List.of(Item.name("fault")));
    Stream.of(Box.after()).map(Item::needed).forEach(items::add);
    items.add(
        Item.word("face", "X Y Z I J K X- Y- Z- I- J- K- X+ Y+ Z+ I+ J+ K+".split(" ", -1))
            .needed());
    return List.of(
        Keyword.of(
            "FAULTS",
            GRID,
            Shape.LIST,
            "names the faces that make up each fault",
            items.toArray(new Item[0])),
        Keyword.of(
                "MULTFLT",
                GRID,
                Shape.LIST,
                "multiplies the transmissibility across faults",
                Item.name("fault"),
                Item.number("multiplier").notNegative().orElse("1"),
                Item.number("diffusivity multiplier"))
            .alsoIn(EDIT, SCHEDULE));
  }

  /** Multiplies the deck's fault multipliers into those of each side of each cell. */
  static void applyTo(Map<Face, double[]> multipliers, Deck deck, Dimensions grid) {
    Faults faults = new Faults(deck, grid);
    for (Entry entry : deck.entries()) {
      if (entry.name().equals("FAULTS")) {
        entry.rows().forEach(faults::define);
      }
    }
    for (Entry entry : deck.entries()) {
      if (entry.name().equals("MULTFLT") && entry.section() != SCHEDULE) {
        entry.rows().stream()
            .filter(Row::isSound)
            .forEach(row -> faults.setFactor(row, entry.section()));
      }
    }
    faults.factors.forEach((name, factor) -> faults.multiply(multipliers, name, factor));
  }

  private void define(Row row) {
    List<Segment> fault = segments.computeIfAbsent(row.text("fault"), name -> new ArrayList<>());
    Box cells = row.isSound() ? Box.whole(grid).with(row, deck.problems()) : null;
    if (cells == null) {
      return;
    }
    String face = row.text("face");
    int axis = "XYZIJK".indexOf(face.charAt(0)) % 3;
    if (cells.bounds()[2 * axis] != cells.bounds()[2 * axis + 1]) {
      char index = "IJK".charAt(axis);
      deck.problems()
          .error(
              row.origin(),
              "a fault on the face " + face + " is more than one cell thick in " + index,
              "Make " + index + "1 and " + index + "2 equal, or correct the face");
      return;
    }
    Axis across = Axis.values()[axis];
    fault.add(new Segment(cells, face.endsWith("-") ? Face.minus(across) : Face.plus(across)));
  }

  private void setFactor(Row row, Section section) {
    String pattern = row.text("fault");
    List<String> names = matching(pattern);
    if (names.isEmpty() && !deck.hasGap(GRID)) {
      deck.problems()
          .error(
              row.origin(),
              "no fault is named " + pattern,
              Spelling.suggest(pattern, List.copyOf(segments.keySet()), "Define it with FAULTS"));
    }
    for (String name : names) {
      factors.put(name, row.number("multiplier"));
      warnIfInStillMatrix(row, name);
      if (section == GRID) {
        setInGrid.add(name);
      } else if (setInGrid.remove(name)) {
        deck.problems()
            .warning(
                row.origin(),
                "this replaces the multiplier that GRID gives " + name + ", as in OPM Flow 2022.10",
                "Give one multiplier; their product if both are meant");
      }
    }
  }

  private void warnIfInStillMatrix(Row row, String name) {
    List<Segment> fault = segments.getOrDefault(name, List.of());
    int layers = grid.nz() / 2;
    if (DualOptions.continua(deck) == Continua.DUAL_POROSITY
        && !fault.isEmpty()
        && fault.stream().allMatch(segment -> segment.cells().k2() < layers)) {
      deck.problems()
          .warning(
              row.origin(),
              "the multiplier has no effect, since fault "
                  + name
                  + " lies only in the matrix, which does not flow under DUALPORO",
              "Give it faces in the fractures, layers " + (layers + 1) + " to " + grid.nz());
    }
  }

  private List<String> matching(String pattern) {
    return segments.containsKey(pattern)
        ? List.of(pattern)
        : segments.keySet().stream()
            .filter(name -> NamePattern.matchesInAnyCase(pattern, name))
            .toList();
  }

  private void multiply(Map<Face, double[]> multipliers, String name, double factor) {
    for (Segment segment : segments.getOrDefault(name, List.of())) {
      double[] side =
          multipliers.computeIfAbsent(
              segment.face(), face -> DoubleStream.generate(() -> 1).limit(grid.size()).toArray());
      segment.cells().cells().forEach(cell -> side[cell] *= factor);
    }
  }
}
