package org.wellspring.deck.arrays;

import java.util.List;
import java.util.Set;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.runspec.DualOptions;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;

/** Which arrays of a fractured deck may be given for the matrix alone. */
final class DualArrays {
  /** One value serves both cells of a place. */
  private static final Set<String> OF_PLACES =
      Set.of(
          "DX",
          "DY",
          "DZ",
          "TOPS",
          "DEPTH",
          "SIGMAV",
          "MULTSIGV",
          "LX",
          "LY",
          "LZ",
          "DZMTRXV",
          "DZMATRIX");

  private static final Set<String> INHERITED = Set.of("PORO", "NTG", "PERMX", "PERMY", "PERMZ");

  private final boolean dual;
  private final boolean copiesGrid;

  DualArrays(Deck deck) {
    dual = DualOptions.continua(deck).isDual();
    copiesGrid = dual && deck.has("DPGRID");
  }

  /** Whether a fracture cell has the value of its matrix until it gets one of its own. */
  boolean isInherited(String name) {
    return copiesGrid && INHERITED.contains(name);
  }

  /** The boxes that a list of half the grid's length fills; none if it is no such list. */
  List<Box> halves(Entry entry, Box box) {
    if (!isHalf(entry, box)) {
      return List.of();
    }
    int layers = box.grid().nz() / 2;
    Box matrix = box.topLayers(layers);
    if (OF_PLACES.contains(entry.name()) || isInherited(entry.name())) {
      return List.of(matrix);
    }
    Box fractures = new Box(box.grid(), 0, box.i2(), 0, box.j2(), layers, box.k2());
    return copiesGrid && entry.section() == Section.GRID ? List.of(matrix, fractures) : List.of();
  }

  /** What to do about a list of the wrong length. */
  String remedy(Entry entry, Box box) {
    if (dual && OF_PLACES.contains(entry.name()) && box.equals(Box.whole(box.grid()))) {
      return "Give one for each of the " + box.size() / 2 + " cells of the matrix";
    }
    if (!isHalf(entry, box)) {
      return "Give one for each cell";
    }
    return "Give values for the fractures after those of the matrix"
        + (entry.section() == Section.GRID ? ", or add DPGRID to copy them" : "");
  }

  private boolean isHalf(Entry entry, Box box) {
    return dual
        && box.equals(Box.whole(box.grid()))
        && 2L * entry.numbers().get(0).size() == box.size();
  }
}
