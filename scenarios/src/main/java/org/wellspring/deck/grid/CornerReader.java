package org.wellspring.deck.grid;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Numbers;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;

/** Reads the shapes of corner-point cells: COORD and ZCORN. */
final class CornerReader {
  private CornerReader() {}

  /** The corner points of one continuum, or null if a problem has been reported. */
  static @Nullable CornerPoints read(Deck deck, CellArrays arrays, Dimensions grid) {
    for (String name : List.of("DX", "DY", "DZ", "TOPS", "DXV", "DYV", "DZV")) {
      Entry vector = deck.last(name);
      if (vector != null || arrays.isGiven(name)) {
        deck.problems()
            .error(
                vector != null ? vector.origin() : arrays.origin(name),
                "COORD and ZCORN already give the shapes of the cells",
                "Remove " + name + ", or else COORD and ZCORN");
      }
    }
    long pillarCount = (grid.nx() + 1L) * (grid.ny() + 1L);
    double[] pillars = values(deck, "COORD", 6, pillarCount, "pillars");
    Entry corners = deck.last("ZCORN");
    boolean once =
        corners != null && corners.sound() && corners.numbers().get(0).size() == 8L * grid.size();
    double[] depths = values(deck, "ZCORN", 8, (once ? grid : arrays.dimensions()).size(), "cells");
    if (corners != null && depths != null) {
      depths = FractureShapes.matrixPart(deck, corners, depths, 8 * grid.size());
    }
    return pillars == null || depths == null ? null : new CornerPoints(grid, pillars, depths);
  }

  private static double @Nullable [] values(
      Deck deck, String name, int each, long count, String things) {
    Entry entry = deck.require(name);
    if (entry == null || !entry.sound()) {
      return null;
    }
    Numbers numbers = entry.numbers().get(0);
    if (numbers.size() != each * count) {
      deck.problems()
          .error(
              entry.origin(),
              "it has " + numbers.size() + " values, but the grid needs " + each * count,
              "Give " + each + " for each of the " + count + " " + things + ", or correct DIMENS");
      return null;
    }
    return numbers.checked(entry.keyword().items().get(0), deck);
  }
}
