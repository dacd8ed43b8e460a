package org.wellspring.deck.schedule;

import static org.wellspring.scenario.Quantity.LENGTH;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.NamePattern;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Peaceman;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.WellSetting.Status;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Si;

/** The keywords that place wells and connect them to cells. */
final class WellLayout {
  private static final double DEFAULT_DIAMETER = Si.FOOT;

  private WellLayout() {}

  static List<Action> actions() {
    return List.of(
        Action.of(
            "WELSPECS",
            Shape.LIST,
            "defines wells",
            WellLayout::define,
            Item.name("well"),
            Item.of("group", Item.Type.NAME).orElse("FIELD"),
            Item.integer("I"),
            Item.integer("J"),
            Item.number("reference depth", LENGTH),
            Item.word("preferred phase", "OIL", "WATER", "WAT", "GAS", "LIQ"),
            Item.number("drainage radius", LENGTH),
            Item.word("inflow equation", "STD", "NO").refusing("R-G", "YES", "P-P", "GPP"),
            Item.word("automatic shut-in", "SHUT", "STOP"),
            Item.word("cross-flow", "YES", "NO").orElse("YES"),
            Item.integer("wellbore PVT table").notNegative(),
            Item.word("density calculation", "SEG").refusing("AVG"),
            Item.unsupported("region for reservoir-volume rates"),
            Item.rest()),
        Action.of(
            "COMPDAT",
            Shape.LIST,
            "connects wells to cells",
            WellLayout::connect,
            Item.name("well"),
            Item.integer("I"),
            Item.integer("J"),
            Item.integer("K1").needed(),
            Item.integer("K2").needed(),
            Item.word("status", "OPEN", "SHUT").refusing("AUTO").orElse("OPEN"),
            Item.integer("saturation table"),
            Item.number("connection factor", Quantity.TRANSMISSIBILITY),
            Item.number("diameter", LENGTH).notNegative(),
            Item.number("Kh", Quantity.PERMEABILITY_THICKNESS),
            Item.number("skin").orElse("0"),
            Item.unsupported("D-factor for non-Darcy flow"),
            Item.word("direction", "X", "Y", "Z").refusing("FX", "FY").orElse("Z"),
            Item.number("equivalent radius", LENGTH)));
  }

  private static void define(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      String name = row.text("well");
      boolean known = state.wells.containsKey(name);
      if (NamePattern.isPattern(name)) {
        for (WellDraft well : state.select(row)) {
          describe(well, row, true, state);
        }
      } else if (row.has("well")) {
        describe(state.define(name, row.origin()), row, known, state);
      }
    }
  }

  private static void describe(WellDraft well, Row row, boolean known, ScheduleState state) {
    Dimensions grid = state.runspec.dimensions();
    int errors = state.problems.errors();
    well.group = state.groups.define(row.text("group")).name();
    well.headI = row.has("I") || !known ? row.integer("I") - 1 : well.headI;
    well.headJ = row.has("J") || !known ? row.integer("J") - 1 : well.headJ;
    well.crossFlow = row.text("cross-flow").equals("YES");
    well.closedStatus = row.text("automatic shut-in").equals("STOP") ? Status.STOPPED : Status.SHUT;
    double depth = row.number("reference depth");
    well.referenceDepth = depth >= 0 ? depth : Double.NaN; // a negative depth asks for the default
    if (row.isSound() && !known && !(row.has("I") && row.has("J"))) {
      state.problems.error(
          row.origin(),
          "the head of well " + well.name + " has no place",
          "Give items 3 and 4 (I and J)");
    } else if (row.isSound() && grid != null && !isInside(grid, well.headI, well.headJ, 0)) {
      reportOutside(
          "well " + well.name + " at (" + (well.headI + 1) + "," + (well.headJ + 1) + ")",
          row,
          grid,
          state);
    }

    if (row.integer("wellbore PVT table") > 0
        && row.integer("wellbore PVT table") * state.runspec.pvtTables().count() > 1) {
      state.problems.refuse(
          row.origin(), "a PVT table of the well's own (item 11)", "Default the item with 1*");
    }
    well.spoiled |= !row.isSound() || state.problems.errors() > errors;
  }

  private static void connect(Entry entry, ScheduleState state) {
    Dimensions grid = state.runspec.dimensions();
    Set<WellDraft> changed = new LinkedHashSet<>();
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        int errors = state.problems.errors();
        if (grid != null) {
          connect(well, row, grid, state);
          changed.add(well);
        }
        well.spoiled |= state.problems.errors() > errors;
      }
    }
    for (WellDraft well : changed) {
      well.orderConnections(Objects.requireNonNull(grid));
    }
  }

  private static void connect(WellDraft well, Row row, Dimensions grid, ScheduleState state) {
    int i = row.integer("I") == 0 ? well.headI : row.integer("I") - 1;
    int j = row.integer("J") == 0 ? well.headJ : row.integer("J") - 1;
    int top = row.integer("K1") - 1;
    int bottom = row.integer("K2") - 1;
    if (well.spoiled
        && !isInside(grid, well.headI, well.headJ, 0)
        && (i == well.headI || j == well.headJ)) {
      return;
    }
    if (!isInside(grid, i, j, top) || !isInside(grid, i, j, bottom)) {
      int k = isInside(grid, i, j, top) ? bottom : top;
      reportOutside(
          "the connection of well "
              + well.name
              + " to cell ("
              + (i + 1)
              + ","
              + (j + 1)
              + ","
              + (k + 1)
              + ")",
          row,
          grid,
          state);
    } else if (top > bottom) {
      state.problems.error(
          row.origin(),
          "K1 is " + (top + 1) + ", below K2, which is " + (bottom + 1),
          "Give the upper layer first");
    } else if (state.grid != null) {
      int errors = state.problems.errors();
      for (int k = top; k <= bottom && state.problems.errors() == errors; k++) {
        connectCell(well, row, grid.index(i, j, k), state.grid, state);
      }
    }
  }

  private static void connectCell(
      WellDraft well, Row row, int natural, DeckGrid grid, ScheduleState state) {
    int cell = grid.grid().activeIndex()[natural];
    if (cell < 0) {
      state.problems.warning(
          row.origin(),
          "cell "
              + grid.grid().dimensions().label(natural)
              + " is inactive, so well "
              + well.name
              + " is not connected to it",
          "Check the well's place, or leave the cell out");
      return;
    }
    if (well.inMatrix.leavesOut(grid, cell, row.origin())) {
      return;
    }
    int table = row.integer("saturation table");
    if (table > 0
        && state.reservoir != null
        && table != state.reservoir.curves().region(cell) + 1) {
      state.problems.refuse(
          row.origin("saturation table"),
          "a saturation table for the connection (item 7) other than its cell's",
          "Default the item with 1*");
    }
    try {
      Completion completion =
          new Completion(cell, factor(row, natural, grid), grid.grid().depth()[cell])
              .shaped(shape(row, natural, grid));
      well.segments.reconnect(natural, completion.depth());
      Connection earlier = well.connections.get(natural);
      int number = earlier == null ? well.connections.size() + 1 : earlier.number();
      well.connections.put(
          natural,
          new Connection(
              natural, number, completion, row.text("status").equals("OPEN"), state.now()));
    } catch (IllegalArgumentException e) {
      state.problems.error(
          row.origin(), "well " + well.name + ": " + e.getMessage(), "Correct the record");
    }
  }

  /** A factor, Kh or radius that is zero or negative counts as defaulted. */
  private static double factor(Row row, int natural, DeckGrid grid) {
    if (row.number("connection factor") > 0) {
      return row.number("connection factor");
    }
    return new Peaceman(grid.geometry(), grid.rock())
        .connectionFactor(
            natural,
            Axis.valueOf(row.text("direction")),
            row.numberOr("diameter", DEFAULT_DIAMETER),
            row.number("skin"),
            ifPositive(row.number("Kh")),
            ifPositive(row.number("equivalent radius")));
  }

  private static Perforation shape(Row row, int natural, DeckGrid grid) {
    boolean given =
        row.number("connection factor") > 0
            || row.number("Kh") > 0
            || row.number("equivalent radius") > 0;
    return Perforations.through(
        grid.geometry(),
        natural,
        Axis.valueOf(row.text("direction")),
        ifPositive(row.number("diameter")).orElse(DEFAULT_DIAMETER),
        row.number("skin"),
        given ? OptionalDouble.empty() : OptionalDouble.of(1));
  }

  private static OptionalDouble ifPositive(double value) {
    return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  static boolean isInside(Dimensions grid, int i, int j, int k) {
    return i >= 0 && i < grid.nx() && j >= 0 && j < grid.ny() && k >= 0 && k < grid.nz();
  }

  private static void reportOutside(String what, Row row, Dimensions grid, ScheduleState state) {
    state.problems.error(
        row.origin(),
        what + " is outside the grid",
        "Keep within its " + grid.nx() + " x " + grid.ny() + " x " + grid.nz() + " cells");
  }
}
