package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.geometry.Peaceman;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Trajectory.Piece;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.yaml.schema.Value;

/** The rock that wells are drilled into, whether a deck gave it or the scenario. */
final class WellSite {
  private final CornerPoints points;
  private final Grid grid;
  private final Peaceman peaceman;
  private @Nullable CellLocator locator;

  WellSite(CornerPoints points, RockArrays rock, Grid grid) {
    this.points = points;
    this.grid = grid;
    peaceman = new Peaceman(points, rock);
  }

  /** The connections of each hole of a well, of which there must be some. */
  List<List<Completion>> checked(Value well, Supplier<List<List<Completion>>> connections) {
    List<List<Completion>> open;
    try {
      open = connections.get();
    } catch (IllegalArgumentException e) {
      // What follows a semicolon is advice for decks.
      String cause = String.valueOf(e.getMessage()).replaceFirst(";.*", "");
      throw new Refusal(well, cause, "Raise the skin, narrow the well or widen the cells");
    }
    if (open.stream().allMatch(List::isEmpty)) {
      throw grid.continua() == Continua.DUAL_POROSITY
          ? new Refusal(
              well,
              "the well meets no fracture that passes fluid, and with dual porosity the matrix cannot flow to it",
              "Move it, or give the fractures 'kind: dual-permeability'")
          : new Refusal(well, "the well meets no cell that has pores and passes fluid", "Move it");
    }
    return open;
  }

  CellLocator locator() {
    if (locator == null) {
      locator = new CellLocator(points);
    }
    return locator;
  }

  /** A piece's connections, with Peaceman's factors for its projections on the cell's axes. */
  List<Completion> connect(Piece piece, double diameter, double skin) {
    double[] span = {
      piece.to().x() - piece.from().x(),
      piece.to().y() - piece.from().y(),
      piece.to().depth() - piece.from().depth()
    };
    return connect(
        piece, diameter, skin, natural -> peaceman.connectionFactor(natural, span, diameter, skin));
  }

  /**
   * The connections of a piece to each continuum that passes fluid, by the factor of a cell in
   * natural order.
   */
  List<Completion> connect(Piece piece, double diameter, double skin, IntToDoubleFunction factor) {
    int all = grid.dimensions().size();
    int places = grid.continua().isDual() ? all / 2 : all;
    int first = piece.cell() + (grid.continua() == Continua.DUAL_POROSITY ? places : 0);
    Perforation shape =
        new Perforation(piece.from(), piece.to(), diameter / 2, skin, OptionalDouble.of(1));
    List<Completion> open = new ArrayList<>();
    for (int natural = first; natural < all; natural += places) {
      int cell = grid.activeIndex()[natural];
      double index = cell < 0 ? 0 : factor.applyAsDouble(natural);
      if (index > 0) {
        open.add(new Completion(cell, index, cell, grid.depth()[cell], 0, piece.middle(), shape));
      }
    }
    return open;
  }
}
