package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.props.HydrocarbonReader.Hydrocarbons;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PhasePvt;

/** Reads the fluids of each PVT region. A result is null if a problem has been reported. */
final class FluidReader {
  // Eclipse's defaults, in kg/m3
  private static final Densities DEFAULT = new Densities(999.014, 600, 1);
  // What specific gravities are relative to, in kg/m3
  private static final double PURE_WATER = 1000;
  private static final double AIR = 1.22;

  private record Densities(double water, double oil, double gas) {}

  private final Deck deck;
  private final Runspec runspec;

  FluidReader(Deck deck, Runspec runspec) {
    this.deck = deck;
    this.runspec = runspec;
  }

  @Nullable List<FluidRegion> read() {
    List<PhasePvt> water = water();
    Hydrocarbons hydrocarbons = new HydrocarbonReader(deck, runspec.pvtTables()).read();
    List<Densities> densities = densities();
    if (water == null
        || hydrocarbons == null
        || densities == null
        || !runspec.hasSupportedPhases()) {
      return null;
    }
    List<FluidRegion> regions = new ArrayList<>();
    for (int region = 0; region < densities.size(); region++) {
      Densities density = densities.get(region);
      regions.add(
          new FluidRegion(
              water.get(region),
              hydrocarbons.oils().get(region),
              hydrocarbons.gases().get(region),
              density.water(),
              density.oil(),
              density.gas()));
    }
    return List.copyOf(regions);
  }

  private @Nullable List<PhasePvt> water() {
    if (!runspec.has(Phase.WATER)) {
      return Collections.nCopies(runspec.pvtTables().count(), CompressibleLiquid.ABSENT);
    }
    Entry entry = deck.require("PVTW");
    return entry == null
        ? null
        : LiquidRecords.read(new RegionTables(deck, entry, runspec.pvtTables()));
  }

  private @Nullable List<Densities> densities() {
    Entry gravities = deck.last("GRAVITY");
    if (gravities != null && deck.has("DENSITY")) {
      deck.problems()
          .error(
              gravities.origin(), "DENSITY gives the surface densities too", "Keep one of the two");
    }
    Entry entry = gravities != null ? gravities : deck.last("DENSITY");
    if (entry == null) {
      deck.reportMissing("DENSITY", "DENSITY or GRAVITY");
      return null;
    }
    List<Row> rows = new RegionTables(deck, entry, runspec.pvtTables()).records();
    return rows == null
        ? null
        : rows.stream()
            .map(gravities != null ? FluidReader::ofGravities : FluidReader::ofDensities)
            .toList();
  }

  private static Densities ofDensities(Row row) {
    return new Densities(
        row.numberOr("water", DEFAULT.water()),
        row.numberOr("oil", DEFAULT.oil()),
        row.numberOr("gas", DEFAULT.gas()));
  }

  private static Densities ofGravities(Row row) {
    return new Densities(
        PURE_WATER * row.number("water gravity"),
        PURE_WATER * 141.5 / (131.5 + row.number("API gravity")),
        AIR * row.number("gas gravity"));
  }
}
