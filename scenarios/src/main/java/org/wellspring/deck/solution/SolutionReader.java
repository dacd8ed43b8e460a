package org.wellspring.deck.solution;

import static org.wellspring.deck.keyword.Section.SOLUTION;
import static org.wellspring.scenario.Quantity.LENGTH;
import static org.wellspring.scenario.Quantity.PRESSURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.arrays.CellArrays;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.props.RegionTables;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.runspec.TableCount;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.initial.Equilibration;
import org.wellspring.physics.initial.EquilibriumRegion;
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
        Keyword.cells(
            "EQLNUM", Section.REGIONS, Item.integer("equilibration region").positive().orElse("1")),
        Keyword.cells("PRESSURE", SOLUTION, Item.number("initial pressure", PRESSURE).positive()),
        Keyword.cells(
            "SWAT", SOLUTION, Item.number("initial water saturation").in(Range.FRACTION)));
  }

  /** The state, or null if a problem has been reported. */
  public @Nullable ReservoirState read(@Nullable Reservoir reservoir) {
    Entry equilibrium = deck.last("EQUIL");
    boolean enumerated = arrays != null && (arrays.isGiven("PRESSURE") || arrays.isGiven("SWAT"));
    if (equilibrium != null && enumerated) {
      deck.problems()
          .error(
              equilibrium.origin(),
              "PRESSURE or SWAT gives the initial state too",
              "Keep either EQUIL or the arrays");
    } else if (equilibrium != null) {
      return equilibrate(equilibrium, reservoir);
    } else if (arrays != null && enumerated) {
      return enumerate(arrays, reservoir);
    } else if (arrays != null) {
      deck.reportMissing("EQUIL", "EQUIL, or PRESSURE and SWAT");
    }
    return null;
  }

  private @Nullable ReservoirState enumerate(CellArrays given, @Nullable Reservoir reservoir) {
    Grid cells = grid == null ? null : grid.grid();
    double[] pressure = given.take("PRESSURE", cells);
    double[] water =
        runspec.has(Phase.OIL) || given.isGiven("SWAT") ? given.take("SWAT", cells) : null;
    if (pressure != null && !runspec.has(Phase.OIL)) {
      if (water != null
          && !deck.hasGap(Section.RUNSPEC)
          && Arrays.stream(water).anyMatch(saturation -> saturation != 1)) {
        deck.problems()
            .error(
                given.origin("SWAT"),
                "SWAT is below 1, but the case has only water",
                "Add OIL to RUNSPEC, or remove SWAT");
      }
      water = new double[pressure.length];
      Arrays.fill(water, 1);
    }
    return reservoir == null || pressure == null || water == null
        ? null
        : ReservoirState.ofLiquids(reservoir, pressure, water);
  }

  private @Nullable ReservoirState equilibrate(Entry entry, @Nullable Reservoir reservoir) {
    TableCount count = runspec.equilibrationRegions();
    List<Row> rows = new RegionTables(deck, entry, count).records();
    int[] regionOfCell =
        arrays == null ? null : arrays.regions("EQLNUM", count, grid == null ? null : grid.grid());
    if (rows == null
        || regionOfCell == null
        || reservoir == null
        || grid == null
        || runspec.has(Phase.GAS)) {
      return null;
    }
    List<EquilibriumRegion> regions = new ArrayList<>();
    for (Row row : rows) {
      regions.add(
          new EquilibriumRegion(
              row.number("datum depth"),
              row.number("datum pressure"),
              row.number("water contact"),
              row.number("capillary pressure at the water contact"),
              row.integer("accuracy")));
    }
    try {
      return Equilibration.solve(reservoir, grid.geometry(), regions, regionOfCell);
    } catch (IllegalArgumentException e) {
      deck.problems().error(entry.origin(), String.valueOf(e.getMessage()), "Correct the record");
      return null;
    }
  }
}
