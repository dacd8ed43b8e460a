package org.wellspring.deck.grid;

import static org.wellspring.deck.keyword.Section.EDIT;
import static org.wellspring.deck.keyword.Section.GRID;
import static org.wellspring.scenario.Quantity.TRANSMISSIBILITY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.ConnectionEditor;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** Applies what a deck says about single connections: TRANX, TRANY, TRANZ, NNC and EDITNNC. */
final class ConnectionEdits {
  /** Computed connections between non-neighbours end here, in the deck's unit. */
  private static final double NEGLIGIBLE = 1e-6;

  private final Deck deck;
  private final CellArrays arrays;
  private final Dimensions box;
  private final ConnectionEditor editor;

  private ConnectionEdits(Deck deck, CellArrays arrays, Grid grid) {
    this.deck = deck;
    this.arrays = arrays;
    box = grid.dimensions();
    editor = new ConnectionEditor(grid);
  }

  static List<Keyword> keywords() {
    Item value = Item.number("transmissibility", TRANSMISSIBILITY).notNegative();
    return List.of(
        Keyword.cells("TRANX", EDIT, value),
        Keyword.cells("TRANY", EDIT, value),
        Keyword.cells("TRANZ", EDIT, value),
        Keyword.of("NNC", GRID, Shape.LIST, "connects any two cells", pair(value.needed()))
            .alsoIn(EDIT),
        Keyword.of(
            "EDITNNC",
            EDIT,
            Shape.LIST,
            "multiplies a non-neighbour transmissibility",
            pair(Item.number("multiplier").notNegative().orElse("1"))),
        Keyword.of(
                "NONNC",
                Section.RUNSPEC,
                Shape.FLAG,
                "drops connections between cells that are not neighbours")
            .alsoIn(GRID));
  }

  private static Item[] pair(Item value) {
    List<Item> items = new ArrayList<>();
    for (String index : List.of("I1", "J1", "K1", "I2", "J2", "K2")) {
      items.add(Item.integer(index).needed());
    }
    items.add(value);
    for (String table : List.of("saturation", "pressure")) {
      items.add(Item.unsupported("own " + table + " table from the first cell"));
      items.add(Item.unsupported("own " + table + " table from the second cell"));
    }
    // Faces for vertical equilibrium, then values for diffusion: neither is ever switched on.
    items.add(Item.rest());
    return items.toArray(new Item[0]);
  }

  static Grid apply(Deck deck, CellArrays arrays, Grid grid) {
    ConnectionEdits edits = new ConnectionEdits(deck, arrays, grid);
    RegionMultipliers.applyTo(edits.editor, deck, arrays, grid);
    edits.editNeighbours();
    edits.keepNonNeighboursAbove(NEGLIGIBLE * TRANSMISSIBILITY.unit(deck.units()));
    edits.forEachPair("NNC", edits::add);
    edits.forEachPair("EDITNNC", edits::scale);
    if (deck.has("NONNC")) {
      edits.keepNonNeighboursAbove(Double.POSITIVE_INFINITY);
    }
    return edits.editor.grid();
  }

  private void keepNonNeighboursAbove(double least) {
    editor.applyBelow(least, (low, high, value) -> areNeighbours(low, high) ? value : 0);
  }

  private boolean areNeighbours(int one, int other) {
    return Math.abs(box.i(one) - box.i(other))
            + Math.abs(box.j(one) - box.j(other))
            + Math.abs(box.k(one) - box.k(other))
        == 1;
  }

  private void editNeighbours() {
    Map<String, double[]> computed = new HashMap<>();
    for (Axis axis : Axis.values()) {
      if (arrays.isGiven("TRAN" + axis)) {
        double[] values = new double[box.size()];
        Arrays.setAll(
            values, cell -> next(cell, axis) < 0 ? 0 : editor.get(cell, next(cell, axis)));
        computed.put("TRAN" + axis, values);
      }
    }
    arrays.startFrom(computed);
    for (Axis axis : Axis.values()) {
      if (computed.containsKey("TRAN" + axis)) {
        setNeighbours(axis);
      }
    }
  }

  private void setNeighbours(Axis axis) {
    boolean[] needed = new boolean[box.size()];
    for (int cell = 0; cell < needed.length; cell++) {
      needed[cell] = next(cell, axis) >= 0;
    }
    double[] values = arrays.take("TRAN" + axis, needed, 0);
    for (int cell = 0; values != null && cell < needed.length; cell++) {
      if (needed[cell]) {
        editor.set(cell, next(cell, axis), values[cell]);
      }
    }
  }

  /** The next cell along an axis, or -1 unless both are active and can be connected. */
  private int next(int cell, Axis axis) {
    int next =
        switch (axis) {
          case X -> box.i(cell) + 1 < box.nx() ? cell + 1 : -1;
          case Y -> box.j(cell) + 1 < box.ny() ? cell + box.nx() : -1;
          case Z -> box.k(cell) + 1 < box.nz() ? cell + box.nx() * box.ny() : -1;
        };
    return next >= 0
            && editor.isActive(cell)
            && editor.isActive(next)
            && editor.canConnect(cell, next)
        ? next
        : -1;
  }

  private record Pair(Row row, int one, int other) {}

  private void forEachPair(String keyword, Consumer<Pair> action) {
    for (Entry entry : deck.entries()) {
      for (Row row : entry.name().equals(keyword) ? entry.rows() : List.<Row>of()) {
        int one = row.isSound() ? cell(row, "1") : -1;
        int other = one < 0 ? -1 : cell(row, "2");
        if (other >= 0 && one == other) {
          deck.problems()
              .error(
                  row.origin(), "both ends are cell " + box.label(one), "Name two different cells");
        } else if (other >= 0 && !editor.canConnect(one, other)) {
          refuseBetweenContinua(row, one, other);
        } else if (other >= 0) {
          action.accept(new Pair(row, one, other));
        }
      }
    }
  }

  private void refuseBetweenContinua(Row row, int one, int other) {
    String cells = "cells " + box.label(one) + " and " + box.label(other);
    if (2 * Math.max(one, other) < box.size()) {
      deck.problems()
          .error(
              row.origin(),
              cells + " lie in the matrix, which flows only to its fractures under DUALPORO",
              "Name their fracture cells, or use DUALPERM");
    } else {
      deck.problems()
          .refuse(
              row.origin(),
              "a connection of its own between matrix and fractures, as between " + cells,
              "Set the transfer with SIGMAV or MULTSIGV");
    }
  }

  private int cell(Row row, String end) {
    int i = row.integer("I" + end);
    int j = row.integer("J" + end);
    int k = row.integer("K" + end);
    if (i < 1 || j < 1 || k < 1 || i > box.nx() || j > box.ny() || k > box.nz()) {
      deck.problems()
          .error(
              row.origin(),
              "cell (" + i + "," + j + "," + k + ") is outside the grid",
              "Keep it within (1,1,1) to " + box.label(box.size() - 1));
      return -1;
    }
    return box.index(i - 1, j - 1, k - 1);
  }

  private void add(Pair pair) {
    int suspect = editor.isActive(pair.one()) ? pair.other() : pair.one();
    if (deck.has("NONNC")) {
      deck.problems()
          .error(pair.row().origin(), "NONNC forbids this connection", "Remove NONNC or NNC");
    } else if (!editor.isActive(suspect)) {
      skip(pair, "cell " + box.label(suspect) + " is inactive", "Remove the record");
    } else {
      editor.set(
          pair.one(),
          pair.other(),
          editor.get(pair.one(), pair.other()) + pair.row().number("transmissibility"));
    }
  }

  private void scale(Pair pair) {
    double value = editor.get(pair.one(), pair.other());
    String cells = "cells " + box.label(pair.one()) + " and " + box.label(pair.other());
    if (areNeighbours(pair.one(), pair.other())) {
      skip(pair, cells + " are neighbours", "Edit TRANX, TRANY or TRANZ instead");
    } else if (value == 0) {
      skip(pair, cells + " are not connected", "Correct the cells, or connect them with NNC");
    } else {
      editor.set(pair.one(), pair.other(), value * pair.row().number("multiplier"));
    }
  }

  private void skip(Pair pair, String cause, String remedy) {
    deck.problems().warning(pair.row().origin(), cause + ", so the record has no effect", remedy);
  }
}
