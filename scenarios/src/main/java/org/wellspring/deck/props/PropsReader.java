package org.wellspring.deck.props;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.physics.rock.SaturationFunctions;

/** Puts fluids, saturation functions and rock compressibility on the grid. */
public final class PropsReader {
  private PropsReader() {}

  /** The reservoir, or null if a problem has been reported. Checks what it can without a grid. */
  public static @Nullable Reservoir read(
      Deck deck, Runspec runspec, @Nullable CellArrays arrays, @Nullable Grid grid) {
    int[] pvtRegions = arrays == null ? null : arrays.regions("PVTNUM", runspec.pvtTables(), grid);
    List<FluidRegion> fluids = new FluidReader(deck, runspec).read();
    SaturationFunctions curves = new CurveReader(deck, runspec).read(arrays, grid);
    Compaction compaction = new CompactionReader(deck, runspec).read(arrays, grid);
    if (grid == null
        || pvtRegions == null
        || fluids == null
        || curves == null
        || compaction == null) {
      return null;
    }
    return new Reservoir(
        grid,
        new Fluid(runspec.phases(), fluids, pvtRegions),
        curves,
        compaction,
        runspec.gravity());
  }
}
