package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.props.RegionCurveReader.Columns;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.rock.OilWaterCurves;
import org.wellspring.physics.rock.PhaseSystem;
import org.wellspring.physics.rock.RockType;
import org.wellspring.physics.rock.SaturationFunctions;

/** Reads the saturation functions. A result is null if a problem has been reported. */
final class CurveReader {
  /** Eclipse's default for TOLCRIT. */
  static final String IMMOBILE = "1e-6";

  private final Deck deck;
  private final Runspec runspec;

  CurveReader(Deck deck, Runspec runspec) {
    this.deck = deck;
    this.runspec = runspec;
  }

  @Nullable SaturationFunctions read(@Nullable CellArrays arrays, @Nullable Grid grid) {
    int[] regionOfCell =
        arrays == null ? null : arrays.regions("SATNUM", runspec.saturationTables(), grid);
    boolean onePhase = runspec.phases().size() < 2;
    List<RockType> types = onePhase ? null : types(system());
    if (arrays != null) {
      ScalingReader scaling = new ScalingReader(deck, arrays);
      if (types != null && regionOfCell != null && grid != null) {
        return scaling.read(system(), types, regionOfCell, grid);
      }
      scaling.skip(onePhase && runspec.has(Phase.WATER));
    }
    return onePhase ? onePhase(regionOfCell) : null;
  }

  private PhaseSystem system() {
    if (!runspec.has(Phase.GAS)) {
      return PhaseSystem.OIL_WATER;
    }
    if (!runspec.has(Phase.OIL)) {
      return PhaseSystem.GAS_WATER;
    }
    return runspec.has(Phase.WATER) ? PhaseSystem.THREE_PHASE : PhaseSystem.OIL_GAS;
  }

  private @Nullable SaturationFunctions onePhase(int @Nullable [] regionOfCell) {
    if (!runspec.has(Phase.WATER)) {
      return null; // the reader of RUNSPEC reports this
    }
    if (!deck.hasGap(Section.RUNSPEC)) {
      for (Entry unused : TableChoice.given(deck).values()) {
        deck.problems()
            .error(
                unused.origin(),
                "the table is for two or three phases, but the case has no oil or gas",
                "Add OIL or GAS to RUNSPEC, or remove the table");
      }
    }
    return regionOfCell == null ? null : OilWaterCurves.waterAlone(regionOfCell.length);
  }

  private @Nullable List<RockType> types(PhaseSystem system) {
    Map<CurveKeywords, Entry> chosen = TableChoice.of(deck, system);
    if (chosen == null) {
      return null;
    }
    List<Map<CurveKeywords, Columns>> regions = new ArrayList<>();
    boolean sound = true;
    for (Map.Entry<CurveKeywords, Entry> table : chosen.entrySet()) {
      sound &= addTables(table.getKey(), table.getValue(), regions);
    }
    if (!sound) {
      return null;
    }
    Row tolerance = deck.row("TOLCRIT");
    double threshold =
        tolerance == null ? Double.parseDouble(IMMOBILE) : tolerance.number("threshold");
    int errors = deck.problems().errors();
    List<RockType> types = new ArrayList<>();
    for (Map<CurveKeywords, Columns> tables : regions) {
      types.add(new RegionCurveReader(system, tables, deck.problems()).read(threshold));
    }
    return deck.problems().errors() == errors ? types : null;
  }

  private boolean addTables(
      CurveKeywords keyword, Entry entry, List<Map<CurveKeywords, Columns>> regions) {
    List<double[][]> tables =
        new RegionTables(deck, entry, runspec.saturationTables()).tables(keyword.trends());
    for (int region = 0; tables != null && region < tables.size(); region++) {
      if (region == regions.size()) {
        regions.add(new EnumMap<>(CurveKeywords.class));
      }
      Origin origin = entry.numbers().get(region).origin();
      regions.get(region).put(keyword, new Columns(tables.get(region), origin));
    }
    return tables != null;
  }
}
