package org.wellspring.deck.props;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.rock.Compaction;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.scenario.Si;

/** Puts fluids, saturation functions and rock compressibility on the grid. */
public final class PropsReader {
  private PropsReader() {}

  /** The reservoir, or null if a problem has been reported. Checks what it can without a grid. */
  public static @Nullable Reservoir read(
      Deck deck, Runspec runspec, @Nullable CellArrays arrays, @Nullable Grid grid) {
    int[] saturationRegions =
        arrays == null ? null : arrays.regions("SATNUM", runspec.saturationTables(), grid);
    int[] pvtRegions = arrays == null ? null : arrays.regions("PVTNUM", runspec.pvtTables(), grid);
    List<FluidRegion> fluids = new FluidReader(deck, runspec).read();
    SaturationFunctions curves = new CurveReader(deck, runspec).read(saturationRegions);
    Row options = deck.row("ROCKOPTS");
    Compaction compaction =
        options != null && options.text("regions").equals("SATNUM")
            ? compaction(deck, runspec.saturationTables(), saturationRegions)
            : compaction(deck, runspec.pvtTables(), pvtRegions);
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

  private static @Nullable Compaction compaction(
      Deck deck, TableCount regions, int @Nullable [] regionOfCell) {
    Entry entry = deck.last("ROCK");
    if (entry == null) {
      return regionOfCell == null ? null : Compaction.rigid(regionOfCell.length);
    }
    List<Row> rows = new RegionTables(deck, entry, regions).records();
    if (rows == null || regionOfCell == null) {
      return null;
    }
    double[] pressures = new double[rows.size()];
    double[] compressibilities = new double[rows.size()];
    for (int region = 0; region < rows.size(); region++) {
      pressures[region] = rows.get(region).numberOr("pressure", Si.ATMOSPHERE);
      compressibilities[region] = rows.get(region).number("compressibility");
    }
    return new Compaction(pressures, compressibilities, regionOfCell);
  }
}
