package org.wellspring.deck.grid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.physics.geometry.BlockGeometry;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/** Reads the shapes of block-centred cells: DX, DY and DZ or their vector forms, and TOPS. */
final class BlockReader {
  private final Deck deck;
  private final CellArrays arrays;
  private final Dimensions grid;

  BlockReader(Deck deck, CellArrays arrays) {
    this.deck = deck;
    this.arrays = arrays;
    grid = arrays.dimensions();
  }

  /** The corner points, or null if a problem has been reported. */
  @Nullable CornerPoints read() {
    double[] dx = sizes("DX", grid.nx(), 1);
    double[] dy = sizes("DY", grid.ny(), grid.nx());
    double[] dz = sizes("DZ", grid.nz(), grid.nx() * grid.ny());
    double[] tops = arrays.take("TOPS", firstCells(grid.nx() * grid.ny()), Double.NaN);
    if (dx == null || dy == null || dz == null || tops == null) {
      return null;
    }
    try {
      return BlockGeometry.toCornerPoints(grid, dx, dy, dz, tops);
    } catch (IllegalArgumentException e) {
      String cause = String.valueOf(e.getMessage());
      String array = cause.startsWith("DX") ? "DX" : cause.startsWith("DY") ? "DY" : "TOPS";
      deck.problems()
          .error(arrays.origin(array), cause, "Correct the sizes and depths of the cells");
      return null;
    }
  }

  private double @Nullable [] sizes(String name, int count, int stride) {
    Entry vector = deck.last(name + "V");
    if (vector == null) {
      arrays.continueDownward(name);
      return arrays.take(name, firstCells(grid.size()), 0);
    }
    if (arrays.isGiven(name)) {
      deck.problems().error(vector.origin(), name + " gives the same sizes", "Keep one of the two");
      return null;
    }
    Numbers numbers = vector.numbers().get(0);
    if (vector.sound() && numbers.size() != count) {
      deck.problems()
          .error(
              vector.origin(),
              "it has "
                  + numbers.size()
                  + " values, but the grid has "
                  + count
                  + " cells along "
                  + name.charAt(1),
              "Give one for each");
    }
    double[] along =
        vector.sound() && numbers.size() == count
            ? numbers.checked(vector.keyword().items().get(0), deck)
            : null;
    if (along == null) {
      return null;
    }
    double[] sizes = new double[grid.size()];
    for (int cell = 0; cell < sizes.length; cell++) {
      sizes[cell] = along[cell / stride % count];
    }
    return sizes;
  }

  private boolean[] firstCells(int count) {
    boolean[] cells = new boolean[grid.size()];
    Arrays.fill(cells, 0, count, true);
    return cells;
  }
}
