package org.wellspring.deck.solution;

import static org.wellspring.deck.keyword.Section.SOLUTION;
import static org.wellspring.scenario.Quantity.GAS_LIQUID_RATIO;
import static org.wellspring.scenario.Quantity.LENGTH;
import static org.wellspring.scenario.Quantity.LIQUID_GAS_RATIO;
import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.initial.Equilibration;
import org.wellspring.physics.initial.EquilibriumRegion;
import org.wellspring.physics.initial.GivenWater;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;

/** Reads the initial state: an equilibrium, or arrays. */
public final class SolutionReader {
  private final Deck deck;
  private final Runspec runspec;
  private final @Nullable CellArrays arrays;
  private final @Nullable DeckGrid grid;

  /** What is null has been reported; the rest is still checked. */
  public SolutionReader(
      Deck deck, Runspec runspec, @Nullable CellArrays arrays, @Nullable DeckGrid grid) {
    this.deck = deck;
    this.runspec = runspec;
    this.arrays = arrays;
    this.grid = grid;
  }

  public static List<Keyword> keywords() {
    Item depth = Item.number("depth", LENGTH);
    Item rs = Item.number("Rs", GAS_LIQUID_RATIO).notNegative();
    Item rv = Item.number("Rv", LIQUID_GAS_RATIO).notNegative();
    Item bubblePoint = Item.number("bubble point", PRESSURE).notNegative();
    Item dewPoint = Item.number("dew point", PRESSURE).notNegative();
    return List.of(
        Keyword.of(
            "EQUIL",
            SOLUTION,
            Shape.RECORDS,
            "the initial equilibrium",
            Item.number("datum depth", LENGTH).orElse("0"),
            Item.number("datum pressure", PRESSURE).positive().needed(),
            Item.number("water contact", LENGTH).orElse("0"),
            Item.number("capillary pressure at the water contact", PRESSURE).orElse("0"),
            Item.number("gas contact", LENGTH).orElse("0"),
            Item.number("capillary pressure at the gas contact", PRESSURE).orElse("0"),
            Item.integer("dissolved gas from a table"),
            Item.integer("vaporised oil from a table"),
            Item.integer("accuracy").in(Range.between(-100, 100)).orElse("-5"),
            Item.rest()),
        Keyword.of("RSVD", SOLUTION, Shape.TABLES, "dissolved gas against depth", depth, rs),
        Keyword.of("RVVD", SOLUTION, Shape.TABLES, "vaporised oil against depth", depth, rv),
        Keyword.of(
            "PBVD", SOLUTION, Shape.TABLES, "the bubble point against depth", depth, bubblePoint),
        Keyword.of("PDVD", SOLUTION, Shape.TABLES, "the dew point against depth", depth, dewPoint),
        Keyword.cells(
            "EQLNUM", Section.REGIONS, Item.integer("equilibration region").positive().orElse("1")),
        Keyword.cells("PRESSURE", SOLUTION, Item.number("initial pressure", PRESSURE).positive()),
        Keyword.cells("SWAT", SOLUTION, Item.number("initial water saturation").in(Range.FRACTION)),
        Keyword.cells("SGAS", SOLUTION, Item.number("initial gas saturation").in(Range.FRACTION)),
        Keyword.cells(
            "SWATINIT",
            Section.PROPS,
            Item.number("water saturation to honour").in(Range.FRACTION)),
        Keyword.of(
            "PPCWMAX",
            Section.PROPS,
            Shape.RECORDS,
            "the most that SWATINIT may raise the capillary pressure to",
            Item.number("capillary pressure", PRESSURE).positive(),
            Item.word("raising of connate water", "NO").refusing("YES")),
        Keyword.cells("RS", SOLUTION, rs),
        Keyword.cells("RV", SOLUTION, rv),
        Keyword.cells("PBUB", SOLUTION, bubblePoint),
        Keyword.cells("PDEW", SOLUTION, dewPoint));
  }

  /** The state, or null if a problem has been reported. */
  public @Nullable ReservoirState read(@Nullable Reservoir reservoir) {
    Entry equilibrium = deck.last("EQUIL");
    List<String> enumerated =
        arrays == null
            ? List.of()
            : EnumerationReader.ARRAYS.stream().filter(arrays::isGiven).toList();
    if (equilibrium != null && !enumerated.isEmpty()) {
      deck.problems()
          .error(
              equilibrium.origin(),
              enumerated.get(0) + " gives the initial state too",
              "Keep either EQUIL or the arrays");
    } else if (equilibrium != null) {
      return equilibrate(equilibrium, reservoir);
    } else if (arrays != null && !enumerated.isEmpty()) {
      warnOfUnusedTables();
      if (arrays.isGiven("SWATINIT")) {
        deck.problems()
            .error(
                arrays.origin("SWATINIT"),
                "it needs EQUIL",
                "Remove it, or give EQUIL in place of the arrays");
      }
      return new EnumerationReader(deck, runspec, arrays, cells()).read(reservoir);
    } else if (arrays != null) {
      deck.reportMissing("EQUIL", "EQUIL, or PRESSURE and the saturations");
    }
    return null;
  }

  private @Nullable Grid cells() {
    return grid == null ? null : grid.grid();
  }

  private void warnOfUnusedTables() {
    for (String name : List.of("RSVD", "RVVD", "PBVD", "PDVD")) {
      Entry entry = deck.last(name);
      if (entry != null) {
        deck.problems().warning(entry.origin(), "it has no effect without EQUIL", "Remove it");
      }
    }
  }

  private @Nullable ReservoirState equilibrate(Entry entry, @Nullable Reservoir reservoir) {
    List<EquilibriumRegion> regions = new EquilibriumReader(deck, runspec).read(entry);
    int[] regionOfCell =
        arrays == null ? null : arrays.regions("EQLNUM", runspec.equilibrationRegions(), cells());
    GivenWater water = null;
    if (arrays != null && arrays.isGiven("SWATINIT")) {
      water = new GivenWaterReader(deck, runspec, arrays).read(cells(), reservoir);
      if (water == null) {
        return null;
      }
    }
    if (regions == null || regionOfCell == null || reservoir == null || grid == null) {
      return null;
    }
    try {
      return Equilibration.solve(reservoir, grid.geometry(), regions, regionOfCell, water);
    } catch (IllegalArgumentException e) {
      deck.problems().error(entry.origin(), String.valueOf(e.getMessage()), "Correct the record");
      return null;
    }
  }
}
