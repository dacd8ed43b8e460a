package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.props.RegionTables.Trend;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.fluid.TabulatedPhase;
import org.wellspring.scenario.Si;

/** Reads the fluids of each PVT region. A result is null if a problem has been reported. */
final class FluidReader {
  // Eclipse's defaults, in SI
  private static final double WATER_COMPRESSIBILITY = 4e-5 / Si.BAR;
  private static final double WATER_DENSITY = 999.014;
  private static final double OIL_DENSITY = 600;
  private static final double GAS_DENSITY = 1;

  private final Deck deck;
  private final Runspec runspec;

  FluidReader(Deck deck, Runspec runspec) {
    this.deck = deck;
    this.runspec = runspec;
  }

  @Nullable List<FluidRegion> read() {
    List<PhasePvt> water = runspec.has(Phase.WATER) ? liquids(deck.require("PVTW")) : null;
    List<PhasePvt> oil =
        runspec.has(Phase.OIL)
            ? oil()
            : Collections.nCopies(runspec.pvtTables().count(), CompressibleLiquid.ABSENT);
    List<Row> densities = records(deck.require("DENSITY"));
    if (water == null || oil == null || densities == null) {
      return null;
    }
    List<FluidRegion> regions = new ArrayList<>();
    for (int region = 0; region < densities.size(); region++) {
      Row density = densities.get(region);
      regions.add(
          new FluidRegion(
              water.get(region),
              oil.get(region),
              CompressibleLiquid.ABSENT,
              density.numberOr("water", WATER_DENSITY),
              density.numberOr("oil", OIL_DENSITY),
              density.numberOr("gas", GAS_DENSITY)));
    }
    return List.copyOf(regions);
  }

  private @Nullable List<PhasePvt> oil() {
    Entry tabulated = deck.last("PVDO");
    Entry constant = deck.last("PVCDO");
    if (tabulated == null) {
      if (constant == null) {
        deck.reportMissing("PVDO", "PVDO or PVCDO");
      }
      return liquids(constant);
    }
    if (constant != null) {
      deck.problems().error(constant.origin(), "PVDO describes the oil too", "Keep one of the two");
    }
    List<double[][]> tables =
        new RegionTables(deck, tabulated, runspec.pvtTables())
            .tables(Trend.RISES, Trend.NEVER_RISES, Trend.ANY);
    if (tables == null) {
      return null;
    }
    List<PhasePvt> oils = new ArrayList<>();
    for (double[][] table : tables) {
      oils.add(new TabulatedPhase(table[0], table[1], table[2]));
    }
    return oils;
  }

  private @Nullable List<PhasePvt> liquids(@Nullable Entry entry) {
    List<Row> rows = records(entry);
    if (rows == null) {
      return null;
    }
    List<PhasePvt> liquids = new ArrayList<>();
    for (Row row : rows) {
      liquids.add(
          new CompressibleLiquid(
              row.number("pressure"),
              row.number("volume factor"),
              row.numberOr("compressibility", WATER_COMPRESSIBILITY),
              row.number("viscosity"),
              row.number("viscosibility")));
    }
    return liquids;
  }

  private @Nullable List<Row> records(@Nullable Entry entry) {
    return entry == null ? null : new RegionTables(deck, entry, runspec.pvtTables()).records();
  }
}
