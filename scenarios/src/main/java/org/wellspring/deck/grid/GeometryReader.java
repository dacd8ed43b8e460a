package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.scenario.Quantity.LENGTH;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.DualOptions;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.MapAxes;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.scenario.UnitSystem;

/** Reads the shapes of the cells in either form, their unit and their place on a map. */
final class GeometryReader {
  private static final List<String> MAP_POINTS = List.of("X1", "Y1", "X2", "Y2", "X3", "Y3");

  private GeometryReader() {}

  static List<Keyword> keywords() {
    Item width = Item.number("cell size", LENGTH).notNegative();
    Item unit = Item.word("unit", "METRES", "FEET", "CM").orElse("METRES");
    return List.of(
        Keyword.cells("DX", GRID, width),
        Keyword.cells("DY", GRID, width),
        Keyword.cells("DZ", GRID, width),
        Keyword.of("DXV", GRID, Shape.NUMBERS, "cell sizes along X", width),
        Keyword.of("DYV", GRID, Shape.NUMBERS, "cell sizes along Y", width),
        Keyword.of("DZV", GRID, Shape.NUMBERS, "cell sizes along Z", width),
        Keyword.cells("TOPS", GRID, Item.number("depth of the top face", LENGTH)),
        Keyword.of(
            "COORD",
            GRID,
            Shape.NUMBERS,
            "the two ends of each pillar",
            Item.number("coordinate", LENGTH)),
        Keyword.of(
            "ZCORN",
            GRID,
            Shape.NUMBERS,
            "the depths of the corners of each cell",
            Item.number("corner depth", LENGTH)),
        Keyword.of(
            "COORDSYS",
            GRID,
            Shape.RECORDS,
            "confirms that the grid is one reservoir",
            Item.integer("K1"),
            Item.integer("K2"),
            Item.word("circle", "INCOMP").refusing("COMP"),
            Item.word("joining", "JOIN", "SEPARATE"),
            Item.integer("lower reservoir"),
            Item.integer("upper reservoir")),
        Keyword.of(
            "GRIDUNIT",
            GRID,
            Shape.RECORD,
            "the unit of the cells' sizes and depths",
            unit,
            Item.word("origin")),
        Keyword.of("MAPUNITS", GRID, Shape.RECORD, "the unit of the map", unit),
        Keyword.of(
            "MAPAXES",
            GRID,
            Shape.RECORD,
            "places the grid on a map",
            MAP_POINTS.stream().map(name -> Item.number(name).needed()).toArray(Item[]::new)),
        Keyword.of(
            "GDORIENT",
            GRID,
            Shape.RECORD,
            "confirms the order of the cells",
            Item.word("order along I", "INC").refusing("DEC"),
            Item.word("order along J", "INC").refusing("DEC"),
            Item.word("order along K", "INC").refusing("DEC"),
            Item.word("direction of Z", "DOWN").refusing("UP"),
            Item.word("handedness", "RIGHT", "LEFT")));
  }

  /** The corner points in m, or null if a problem has been reported. */
  static @Nullable CornerPoints read(Deck deck, CellArrays arrays) {
    Dimensions box = arrays.dimensions();
    boolean dual = DualOptions.continua(deck).isDual();
    Dimensions places = dual ? new Dimensions(box.nx(), box.ny(), box.nz() / 2) : box;
    checkOneReservoir(deck, box, places);
    CornerPoints points =
        deck.has("COORD") || deck.has("ZCORN")
            ? CornerReader.read(deck, arrays, places)
            : new BlockReader(deck, arrays, places).read();
    if (points == null) {
      return null;
    }
    Row unit = deck.row("GRIDUNIT");
    if (unit != null) {
      UnitSystem system =
          switch (unit.text("unit")) {
            case "FEET" -> UnitSystem.FIELD;
            case "CM" -> UnitSystem.LAB;
            default -> UnitSystem.METRIC;
          };
      double factor = LENGTH.unit(system) / LENGTH.unit(deck.units());
      for (double[] lengths : List.of(points.pillars(), points.depths())) {
        Arrays.setAll(lengths, at -> lengths[at] * factor);
      }
    }
    CornerPoints placed = points.on(map(deck));
    return dual ? placed.doubled() : placed;
  }

  private static @Nullable MapAxes map(Deck deck) {
    Row axes = deck.row("MAPAXES");
    Row unit = deck.row("MAPUNITS");
    return axes == null
        ? null
        : new MapAxes(
            unit == null ? "" : unit.text("unit"),
            MAP_POINTS.stream().mapToDouble(axes::number).toArray());
  }

  private static void checkOneReservoir(Deck deck, Dimensions grid, Dimensions places) {
    Entry entry = deck.last("COORDSYS");
    if (entry == null || !entry.sound()) {
      return;
    }
    for (Row row : entry.rows()) {
      double last = row.numberOr("K2", grid.nz());
      if (row.numberOr("K1", 1) != 1 || (last != grid.nz() && last != places.nz())) {
        deck.problems()
            .refuse(
                row.origin(),
                "a grid of several reservoirs",
                "Give one, from layer 1 to " + grid.nz());
        return;
      }
    }
  }
}
