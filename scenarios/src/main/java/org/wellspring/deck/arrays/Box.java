package org.wellspring.deck.arrays;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Dimensions;

/** A block of cells between inclusive bounds that count from 0. Its own order runs i, j, k. */
public record Box(Dimensions grid, int i1, int i2, int j1, int j2, int k1, int k2) {
  static final List<String> BOUNDS = List.of("I1", "I2", "J1", "J2", "K1", "K2");

  /** Starts the names of the bounds of a record's second box. */
  static final String TARGET = "target ";

  public static Box whole(Dimensions grid) {
    return new Box(grid, 0, grid.nx() - 1, 0, grid.ny() - 1, 0, grid.nz() - 1);
  }

  /** The items of a record that ends with a box. */
  public static Item[] after(Item... leading) {
    List<Item> items = new ArrayList<>(List.of(leading));
    for (String bound : BOUNDS) {
      items.add(Item.integer(bound));
    }
    return items.toArray(new Item[0]);
  }

  /** This box with the bounds that a record gives, or null after reporting a bad one. */
  public @Nullable Box with(Row row, Problems problems) {
    return with(row, "", problems);
  }

  @Nullable Box with(Row row, String prefix, Problems problems) {
    int[] bounds = bounds();
    int[] sizes = {grid.nx(), grid.ny(), grid.nz()};
    for (int at = 0; at < bounds.length; at++) {
      String item = prefix + BOUNDS.get(at);
      bounds[at] = row.has(item) ? row.integer(item) - 1 : bounds[at];
    }
    for (int axis = 0; axis < 3; axis++) {
      int low = bounds[2 * axis];
      int high = bounds[2 * axis + 1];
      if (low < 0 || high < low || high >= sizes[axis]) {
        problems.error(
            row.origin(),
            "the box runs from " + (low + 1) + " to " + (high + 1) + " in " + "IJK".charAt(axis),
            "Keep it within 1 to " + sizes[axis] + ", the lower bound first");
        return null;
      }
    }
    return new Box(grid, bounds[0], bounds[1], bounds[2], bounds[3], bounds[4], bounds[5]);
  }

  public int[] bounds() {
    return new int[] {i1, i2, j1, j2, k1, k2};
  }

  Dimensions shape() {
    return new Dimensions(i2 - i1 + 1, j2 - j1 + 1, k2 - k1 + 1);
  }

  int layerSize() {
    return (i2 - i1 + 1) * (j2 - j1 + 1);
  }

  int size() {
    return layerSize() * (k2 - k1 + 1);
  }

  /** The natural index of each cell, in the box's order. */
  public IntStream cells() {
    Dimensions own = shape();
    return IntStream.range(0, size())
        .map(at -> grid.index(i1 + own.i(at), j1 + own.j(at), k1 + own.k(at)));
  }

  Box topLayers(int layers) {
    return new Box(grid, i1, i2, j1, j2, k1, k1 + layers - 1);
  }

  /** A cell's place in the box's order, or -1 if it is outside. */
  int placeOf(int natural) {
    int i = grid.i(natural);
    int j = grid.j(natural);
    int k = grid.k(natural);
    boolean inside = i >= i1 && i <= i2 && j >= j1 && j <= j2 && k >= k1 && k <= k2;
    return inside ? i - i1 + (i2 - i1 + 1) * (j - j1) + layerSize() * (k - k1) : -1;
  }

  String describe() {
    return (equals(whole(grid)) ? "the grid" : "the box")
        + " has "
        + size()
        + " cells ("
        + (i2 - i1 + 1)
        + " x "
        + (j2 - j1 + 1)
        + " x "
        + (k2 - k1 + 1)
        + ")";
  }
}
