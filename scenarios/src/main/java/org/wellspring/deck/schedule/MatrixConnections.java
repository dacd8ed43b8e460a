package org.wellspring.deck.schedule;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.input.Origin;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Grid;

/** The connections that a deck gives a well to matrix cells that cannot flow. They are left out. */
final class MatrixConnections {
  private final Set<Origin> unreported = new LinkedHashSet<>();

  /** Whether a cell is such a one, after noting the record if it is. */
  boolean leavesOut(DeckGrid deckGrid, int cell, Origin record) {
    Grid grid = deckGrid.grid();
    int natural = grid.naturalIndex()[cell];
    boolean still =
        grid.isMatrix(cell)
            && (grid.continua() == Continua.DUAL_POROSITY
                || Stream.of(Axis.values())
                    .allMatch(axis -> deckGrid.rock().permeability(axis)[natural] == 0));
    if (still) {
      unreported.add(record);
    }
    return still;
  }

  /**
   * Reports the records noted since the last call; as errors if the well has no other connection.
   */
  void report(WellDraft well, Grid grid, Problems problems) {
    if (unreported.isEmpty()) {
      return;
    }
    boolean porosity = grid.continua() == Continua.DUAL_POROSITY;
    String matrix =
        porosity
            ? "the matrix, which does not flow under DUALPORO"
            : "a matrix without permeability";
    int layers = grid.dimensions().nz();
    String remedy =
        "Complete it in the fractures, layers "
            + (layers / 2 + 1)
            + " to "
            + layers
            + (porosity ? ", or use DUALPERM" : ", or give the matrix permeability");
    if (well.connections.isEmpty() && !well.spoiled) {
      problems.error(
          unreported.iterator().next(),
          "well " + well.name + " is completed only in " + matrix,
          remedy);
      well.spoiled = true;
    } else {
      for (Origin record : unreported) {
        problems.warning(
            record,
            "well "
                + well.name
                + " flows through its other connections alone, and not through those to "
                + matrix,
            remedy);
      }
    }
    unreported.clear();
  }
}
