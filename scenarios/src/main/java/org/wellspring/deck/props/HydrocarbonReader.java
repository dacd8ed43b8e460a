package org.wellspring.deck.props;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.props.RegionTables.Trend;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.fluid.CompressibleLiquid;
import org.wellspring.physics.fluid.LiveOil;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.physics.fluid.PvtBranch;
import org.wellspring.physics.fluid.Solubility;
import org.wellspring.physics.fluid.TabulatedPhase;
import org.wellspring.physics.fluid.WetGas;

/** Reads the oil and the gas of each PVT region. */
final class HydrocarbonReader {
  private static final double NO_CEILING = Double.POSITIVE_INFINITY;

  /** One of each for every region. */
  record Hydrocarbons(List<PhasePvt> oils, List<PhasePvt> gases) {}

  /** What a keyword gives: finished phases, and the tables that they came from if they are live. */
  private record Described(List<PhasePvt> phases, List<List<PvtBranch>> tables) {}

  private final Deck deck;
  private final TableCount regions;

  HydrocarbonReader(Deck deck, TableCount regions) {
    this.deck = deck;
    this.regions = regions;
  }

  /** Null if a problem has been reported. */
  @Nullable Hydrocarbons read() {
    Described oil = describe("OIL", "DISGAS", "PVTO", List.of("PVDO", "PVCDO"));
    Described gas = describe("GAS", "VAPOIL", "PVTG", List.of("PVDG"));
    if (oil == null || gas == null) {
      return null;
    }
    return oil.tables().isEmpty() || gas.tables().isEmpty()
        ? new Hydrocarbons(oil.phases(), gas.phases())
        : keptDistinct(oil, gas);
  }

  private @Nullable Described describe(
      String phase, String mixing, String live, List<String> dead) {
    List<Entry> given = new ArrayList<>();
    for (String name : Stream.concat(Stream.of(live), dead.stream()).toList()) {
      Optional.ofNullable(deck.last(name)).ifPresent(given::add);
    }
    if (!deck.has(phase)) {
      for (Entry entry : deck.hasGap(Section.RUNSPEC) ? List.<Entry>of() : given) {
        deck.problems()
            .warning(
                entry.origin(),
                "it has no effect, since the case has no " + phase,
                "Remove it, or add " + phase + " to RUNSPEC");
      }
      return new Described(
          Collections.nCopies(regions.count(), CompressibleLiquid.ABSENT), List.of());
    }
    boolean mixes = deck.has(mixing);
    String wanted = mixes ? live : String.join(" or ", dead);
    if (given.isEmpty()) {
      deck.reportMissing(mixes ? live : dead.get(0), wanted);
      return null;
    }
    Entry entry = given.get(0);
    for (Entry other : given.subList(1, given.size())) {
      deck.problems()
          .error(
              other.origin(),
              entry.name() + " describes the " + phase.toLowerCase(Locale.ROOT) + " too",
              "Keep one of the two");
    }
    if (!mixes && entry.name().equals("PVTO")) {
      return withoutGas(entry);
    }
    if (mixes != entry.name().equals(live) && !deck.hasGap(Section.RUNSPEC)) {
      deck.problems()
          .refuse(
              entry.origin(),
              entry.name() + (mixes ? " with " : " without ") + mixing,
              (mixes ? "Remove " + mixing + " from" : "Add " + mixing + " to")
                  + " RUNSPEC, or give "
                  + wanted
                  + " instead");
      return null;
    }
    return entry.name().equals(live) ? live(entry) : dead(entry);
  }

  private @Nullable Described live(Entry entry) {
    List<List<PvtBranch>> tables = new BranchTables(deck, entry).read(regions);
    if (tables == null) {
      return null;
    }
    List<PhasePvt> phases = new ArrayList<>();
    for (List<PvtBranch> table : tables) {
      phases.add(
          entry.name().equals("PVTO")
              ? LiveOil.of(table, NO_CEILING)
              : WetGas.of(table, NO_CEILING));
    }
    return new Described(phases, tables);
  }

  /** PVTO in a case without DISGAS: the records for Rs = 0 describe its oil, if there are such. */
  private @Nullable Described withoutGas(Entry entry) {
    List<List<PvtBranch>> tables = new BranchTables(deck, entry).read(regions);
    if (tables == null || deck.hasGap(Section.RUNSPEC)) {
      return null;
    }
    List<PhasePvt> oils = new ArrayList<>();
    for (List<PvtBranch> table : tables) {
      PvtBranch dead = PvtBranch.completed(table).get(0);
      if (dead.key() > 0) {
        deck.problems()
            .refuse(
                entry.origin(),
                "PVTO without DISGAS, unless each table has a record for Rs = 0",
                "Add GAS and DISGAS to RUNSPEC, or give PVDO instead");
        return null;
      }
      oils.add(new TabulatedPhase(dead.arguments(), dead.volumeFactors(), dead.viscosities()));
    }
    deck.problems()
        .warning(
            entry.origin(),
            "the case has no DISGAS, so its oil holds no gas and only the record for Rs = 0 is used",
            "Add DISGAS to RUNSPEC if the oil is meant to be live");
    return new Described(oils, List.of());
  }

  private @Nullable Described dead(Entry entry) {
    RegionTables data = new RegionTables(deck, entry, regions);
    List<PhasePvt> phases;
    if (entry.name().equals("PVCDO")) {
      phases = LiquidRecords.read(data);
    } else {
      List<double[][]> tables = data.tables(Trend.RISES, Trend.NEVER_RISES, Trend.ANY);
      phases =
          tables == null
              ? null
              : tables.stream()
                  .<PhasePvt>map(table -> new TabulatedPhase(table[0], table[1], table[2]))
                  .toList();
    }
    return phases == null ? null : new Described(phases, List.of());
  }

  /** Stops the two solubilities from rising until the phases merge. */
  private @Nullable Hydrocarbons keptDistinct(Described oil, Described gas) {
    Hydrocarbons held = new Hydrocarbons(new ArrayList<>(), new ArrayList<>());
    for (int region = 0; region < regions.count(); region++) {
      List<PvtBranch> oilTable = oil.tables().get(region);
      List<PvtBranch> gasTable = gas.tables().get(region);
      double tabulated =
          Math.min(
              oilTable.get(oilTable.size() - 1).arguments()[0],
              gasTable.get(gasTable.size() - 1).key());
      try {
        double ceiling =
            Solubility.ceiling(oil.phases().get(region), gas.phases().get(region), tabulated);
        held.oils().add(LiveOil.of(oilTable, ceiling));
        held.gases().add(WetGas.of(gasTable, ceiling));
      } catch (IllegalArgumentException e) {
        deck.problems()
            .error(
                Objects.requireNonNull(deck.last("PVTG")).origin(),
                "in PVT region " + (region + 1) + ", " + e.getMessage(),
                "Check the units of Rs in PVTO and of Rv here; oil and gas must stay distinct");
        return null;
      }
    }
    return held;
  }
}
