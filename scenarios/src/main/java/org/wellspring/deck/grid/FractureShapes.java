package org.wellspring.deck.grid;

import java.util.Arrays;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.input.Origin;
import org.wellspring.scenario.Quantity;

/** Checks that fracture cells, where a deck describes them, fill the space of their matrix. */
final class FractureShapes {
  /** Lengths that differ by less, in m, differ by rounding. */
  private static final double ROUNDING = 2e-3;

  private FractureShapes() {}

  private static boolean differ(double fracture, double matrix) {
    return Math.abs(fracture - matrix) > Math.min(ROUNDING, 1e-4 * Math.abs(matrix) + 1e-9);
  }

  /** Compares what an array says of the fractures with a length for each matrix cell, in m. */
  static void compare(Deck deck, CellArrays arrays, String name, double[] matrix) {
    Tally differing = new Tally(arrays.dimensions());
    double unit = Quantity.LENGTH.unit(deck.units());
    for (int place = 0; place < matrix.length; place++) {
      int cell = place + matrix.length;
      differing.addIf(differ(arrays.typed(name, cell) * unit, matrix[place]), cell);
    }
    if (differing.any()) {
      report(deck, arrays.origin(name), name, differing.toString());
    }
  }

  /** Moves each fracture cell that DEPTH has left in place to the edited depth of its matrix. */
  static void levelWithMatrix(
      Deck deck, CellArrays arrays, double[] centres, double[] depth, boolean[] flagged) {
    Tally differing = new Tally(arrays.dimensions());
    int places = depth.length / 2;
    for (int place = 0; place < places; place++) {
      int cell = place + places;
      if (flagged[place] && flagged[cell]) {
        differing.addIf(
            differ(depth[cell], centres[cell]) && differ(depth[cell], depth[place]), cell);
        depth[cell] = depth[place];
      }
    }
    if (differing.any()) {
      report(deck, arrays.origin("DEPTH"), "DEPTH", differing.toString());
    }
  }

  /** The matrix's part of a list that may go on to repeat it for the fractures. */
  static double[] matrixPart(Deck deck, Entry entry, double[] values, int length) {
    for (int at = length; at < values.length; at++) {
      if (differ(values[at], values[at - length])) {
        report(deck, entry.numbers().get(0).origin(at), entry.name(), "value " + (at + 1));
        break;
      }
    }
    return values.length == length ? values : Arrays.copyOf(values, length);
  }

  private static void report(Deck deck, Origin origin, String name, String where) {
    deck.problems()
        .error(
            origin,
            name + " of the fractures differs from that of their matrix in " + where,
            "Both fill the same space: repeat the matrix's values, or give "
                + name
                + " for the matrix alone");
  }
}
