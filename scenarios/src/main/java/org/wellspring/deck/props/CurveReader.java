package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.props.RegionTables.Trend;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.rock.OilWaterCurves;
import org.wellspring.physics.rock.SaturationFunctions;
import org.wellspring.physics.table.Table;

/** Reads the saturation functions. */
final class CurveReader {
  private CurveReader() {}

  /** The curves, or null if a problem with them or with the regions has been reported. */
  static @Nullable SaturationFunctions read(
      Deck deck, Runspec runspec, int @Nullable [] regionOfCell) {
    if (!runspec.has(Phase.OIL)) {
      Entry unused = deck.last("SWOF");
      if (unused != null && !deck.hasGap(Section.RUNSPEC)) {
        deck.problems()
            .error(
                unused.origin(),
                "the table is for oil and water, but the case has no oil",
                "Add OIL to RUNSPEC, or remove the table");
      }
      return regionOfCell == null ? null : OilWaterCurves.waterAlone(regionOfCell.length);
    }
    Entry entry = deck.require("SWOF");
    List<double[][]> tables =
        entry == null
            ? null
            : new RegionTables(deck, entry, runspec.saturationTables())
                .tables(Trend.RISES, Trend.NEVER_FALLS, Trend.NEVER_RISES, Trend.NEVER_RISES);
    if (entry == null || tables == null) {
      return null;
    }
    List<Table> curves = new ArrayList<>();
    for (double[][] table : tables) {
      if (table[1][0] != 0 || table[2][table[2].length - 1] != 0) {
        deck.problems()
            .warning(
                entry.numbers().get(curves.size()).origin(),
                "a phase is still mobile at its end of the table",
                "Start krw at 0 and end krow at 0");
      }
      curves.add(Table.clamped(table[0], table[1], table[2], table[3]));
    }
    return regionOfCell == null ? null : new OilWaterCurves(curves, regionOfCell);
  }
}
