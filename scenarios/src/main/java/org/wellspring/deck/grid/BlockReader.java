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

  /** Reads the cells of one continuum, whose box is {@code grid}. */
  BlockReader(Deck deck, CellArrays arrays, Dimensions grid) {
    this.deck = deck;
    this.arrays = arrays;
    this.grid = grid;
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
    if (isDual()) {
      compareFractures(dx, dy, dz, tops);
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

  private boolean isDual() {
    return !grid.equals(arrays.dimensions());
  }

  private void compareFractures(double[] dx, double[] dy, double[] dz, double[] tops) {
    double[] stacked = Arrays.copyOf(tops, grid.size());
    int layer = grid.nx() * grid.ny();
    for (int cell = layer; cell < stacked.length; cell++) {
      stacked[cell] =
          Double.isNaN(tops[cell]) ? stacked[cell - layer] + dz[cell - layer] : tops[cell];
    }
    FractureShapes.compare(deck, arrays, "DX", dx);
    FractureShapes.compare(deck, arrays, "DY", dy);
    FractureShapes.compare(deck, arrays, "DZ", dz);
    FractureShapes.compare(deck, arrays, "TOPS", stacked);
  }

  private double @Nullable [] sizes(String name, int count, int stride) {
    Entry vector = deck.last(name + "V");
    if (vector == null) {
      arrays.continueDownward(name, grid.nz());
      double[] all = arrays.take(name, firstCells(grid.size()), 0);
      return all != null && isDual() ? Arrays.copyOf(all, grid.size()) : all;
    }
    if (arrays.isGiven(name)) {
      deck.problems().error(vector.origin(), name + " gives the same sizes", "Keep one of the two");
      return null;
    }
    Numbers numbers = vector.numbers().get(0);
    boolean fits =
        numbers.size() == count
            || (name.equals("DZ") && numbers.size() == arrays.dimensions().nz());
    if (vector.sound() && !fits) {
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
        vector.sound() && fits ? numbers.checked(vector.keyword().items().get(0), deck) : null;
    if (along == null) {
      return null;
    }
    along = FractureShapes.matrixPart(deck, vector, along, count);
    double[] sizes = new double[grid.size()];
    for (int cell = 0; cell < sizes.length; cell++) {
      sizes[cell] = along[cell / stride % count];
    }
    return sizes;
  }

  private boolean[] firstCells(int count) {
    boolean[] cells = new boolean[arrays.dimensions().size()];
    Arrays.fill(cells, 0, count, true);
    return cells;
  }
}
