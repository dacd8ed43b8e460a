package org.wellspring.deck.solution;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.props.RegionTables;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.initial.GivenWater;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.rock.SaturationValues;

/** Reads SWATINIT and PPCWMAX. */
final class GivenWaterReader {
  private final Deck deck;
  private final Runspec runspec;
  private final CellArrays arrays;

  GivenWaterReader(Deck deck, Runspec runspec, CellArrays arrays) {
    this.deck = deck;
    this.runspec = runspec;
    this.arrays = arrays;
  }

  /** Null if a problem has been reported. */
  @Nullable GivenWater read(@Nullable Grid grid, @Nullable Reservoir reservoir) {
    double[] saturation = arrays.take("SWATINIT", grid);
    double[] largestPc = largestPc();
    if (saturation == null || largestPc == null || reservoir == null) {
      return null;
    }
    if (!runspec.has(Phase.WATER) || runspec.phases().size() < 2) {
      deck.problems()
          .error(
              arrays.origin("SWATINIT"),
              "it needs water, and oil or gas",
              "Remove it, or add the phase to RUNSPEC");
      return null;
    }
    warnOfFlatCurves(reservoir.curves(), saturation.length);
    return new GivenWater(saturation, largestPc);
  }

  private double @Nullable [] largestPc() {
    Entry entry = deck.last("PPCWMAX");
    if (entry == null) {
      double[] unlimited = new double[runspec.saturationTables().count()];
      Arrays.fill(unlimited, Double.POSITIVE_INFINITY);
      return unlimited;
    }
    List<Row> rows = new RegionTables(deck, entry, runspec.saturationTables()).records();
    return rows == null
        ? null
        : rows.stream()
            .mapToDouble(row -> row.numberOr("capillary pressure", Double.POSITIVE_INFINITY))
            .toArray();
  }

  private void warnOfFlatCurves(SaturationFunctions curves, int cells) {
    SaturationValues driest = new SaturationValues();
    SaturationValues wettest = new SaturationValues();
    int flat = 0;
    for (int cell = 0; cell < cells; cell++) {
      curves.evaluate(cell, curves.minWater(cell), 0, driest);
      curves.evaluate(cell, curves.maxWater(cell), 0, wettest);
      flat += driest.pcow == wettest.pcow ? 1 : 0;
    }
    if (flat > 0) {
      deck.problems()
          .warning(
              arrays.origin("SWATINIT"),
              "it has no effect in "
                  + flat
                  + " of "
                  + cells
                  + " cells, whose capillary pressure is level and cannot be scaled",
              "Give their tables a capillary pressure that falls with the water saturation");
    }
  }
}
