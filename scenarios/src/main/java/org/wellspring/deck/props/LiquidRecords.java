package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.scenario.Si;

/** Reads liquids of constant compressibility (PVTW, PVCDO). */
final class LiquidRecords {
  // Eclipse's default, in SI
  private static final double WATER_COMPRESSIBILITY = 4e-5 / Si.BAR;

  private LiquidRecords() {}

  /** One for each region, or null if a problem has been reported. */
  static @Nullable List<PhasePvt> read(RegionTables data) {
    List<Row> rows = data.records();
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
}
