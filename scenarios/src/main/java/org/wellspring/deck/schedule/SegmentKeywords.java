package org.wellspring.deck.schedule;

import static org.wellspring.scenario.Quantity.AREA;
import static org.wellspring.scenario.Quantity.LENGTH;
import static org.wellspring.scenario.Quantity.VOLUME;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.NamePattern;
import org.wellspring.deck.keyword.Range;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.segment.Segment;
import org.wellspring.physics.segment.Valve;

/** The keywords that divide a well into segments, place its connections in them and fit valves. */
final class SegmentKeywords {
  private static final int MOST_SEGMENTS = 100_000;
  private static final Range BELOW_TOP = Range.between(2, MOST_SEGMENTS);
  private static final Range ANY_SEGMENT = Range.between(1, MOST_SEGMENTS);

  private SegmentKeywords() {}

  static List<Action> actions() {
    return List.of(
        Action.of(
                "WELSEGS",
                Shape.LIST,
                "divides a well into segments",
                SegmentKeywords::divide,
                Item.integer("first segment").in(BELOW_TOP).needed(),
                Item.integer("last segment").in(BELOW_TOP),
                Item.integer("branch").positive().needed(),
                Item.integer("outlet").in(ANY_SEGMENT).needed(),
                Item.number("length", LENGTH).needed(),
                Item.number("depth", LENGTH).needed(),
                Item.number("diameter", LENGTH).positive().needed(),
                Item.number("roughness", LENGTH).notNegative().orElse("0"),
                Item.number("area", AREA).positive(),
                Item.number("volume", VOLUME).notNegative(),
                Item.rest())
            .after(
                Item.name("well"),
                Item.number("depth", LENGTH).needed(),
                Item.number("length", LENGTH).orElse("0"),
                Item.number("volume", VOLUME).notNegative().orElse("1e-5"),
                Item.word("kind of lengths and depths", "INC", "ABS").needed(),
                Item.word("pressure losses; H-- needs quotes", "HFA", "HF-", "H--").orElse("HFA"),
                Item.word("flow model; DF is drift flux", "HO").refusing("DF"),
                Item.rest()),
        Action.of(
                "COMPSEGS",
                Shape.LIST,
                "places a well's connections in its segments",
                SegmentKeywords::place,
                Item.integer("I").needed(),
                Item.integer("J").needed(),
                Item.integer("K").needed(),
                Item.integer("branch").positive().needed(),
                Item.number("start", LENGTH).needed(),
                Item.number("end", LENGTH).needed(),
                Item.word("direction", "X", "Y", "Z", "I", "J", "K"),
                Item.unsupported("last cell of a range"),
                Item.number("depth", LENGTH).notNegative().orElse("0"),
                Item.number("thermal length", LENGTH),
                Item.integer("segment").notNegative())
            .after(Item.name("well")),
        Action.of(
            "WSEGVALV",
            Shape.LIST,
            "fits valves to segments",
            SegmentKeywords::fit,
            Item.name("well"),
            Item.integer("segment").in(BELOW_TOP).needed(),
            Item.number("flow coefficient").positive().needed(),
            Item.number("constriction", AREA).notNegative().needed(),
            Item.number("pipe length", LENGTH).notNegative(),
            Item.number("pipe diameter", LENGTH).positive(),
            Item.number("pipe roughness", LENGTH).notNegative(),
            Item.number("pipe area", AREA).positive(),
            Item.word("status", "OPEN", "SHUT").orElse("OPEN"),
            Item.number("greatest constriction", AREA).notNegative()));
  }

  private static void divide(Entry entry, ScheduleState state) {
    for (WellDraft well : state.select(entry.row())) {
      well.segments.spoiled |=
          !entry.sound() || !new SegmentRecords(well, state.problems).read(entry);
    }
    if (!entry.row().isSound()) {
      state.wells.values().forEach(well -> well.segments.spoiled |= well.spoiled);
    }
  }

  private static void place(Entry entry, ScheduleState state) {
    for (WellDraft well : state.select(entry.row())) {
      if (state.grid == null || !hasSegments(well, entry.row(), state)) {
        continue;
      }
      int errors = state.problems.errors();
      Set<Integer> placed = new HashSet<>();
      for (Row row : entry.rows().subList(1, entry.rows().size())) {
        int natural = row.isSound() ? connectedCell(well, row, state.grid.grid(), state) : -1;
        if (natural >= 0 && !placed.add(natural)) {
          state.problems.warning(
              row.origin(),
              "the cell is listed twice, and only this later record counts",
              "Give each connection one segment");
        }
        if (natural >= 0) {
          place(well, natural, row, state.problems);
        }
      }
      well.segments.incomplete |= !entry.sound() || state.problems.errors() > errors;
      well.orderConnections(state.grid.grid().dimensions());
    }
  }

  /** The record's cell in natural order; -1 if the well has no connection there. */
  private static int connectedCell(WellDraft well, Row row, Grid grid, ScheduleState state) {
    int i = row.integer("I") - 1;
    int j = row.integer("J") - 1;
    int k = row.integer("K") - 1;
    boolean inside = WellLayout.isInside(grid.dimensions(), i, j, k);
    int natural = inside ? grid.dimensions().index(i, j, k) : -1;
    if (well.connections.containsKey(natural)) {
      return natural;
    }
    int cell = inside ? grid.activeIndex()[natural] : -1;
    boolean leftOut = inside && (cell < 0 || grid.isMatrix(cell)); // COMPDAT has warned of those
    if (!leftOut && !well.spoiled && !state.deck.hasGap(Section.SCHEDULE)) {
      state.problems.error(
          row.origin(),
          "well "
              + well.name
              + " has no connection to cell ("
              + (i + 1)
              + ","
              + (j + 1)
              + ","
              + (k + 1)
              + ")",
          "Correct the cell, or connect it with COMPDAT before this keyword");
    }
    return -1;
  }

  private static void place(WellDraft well, int natural, Row row, Problems problems) {
    double middle = 0.5 * (row.number("start") + row.number("end"));
    int branch = row.integer("branch");
    int number = row.integer("segment");
    Segment segment =
        number > 0 ? well.segments.find(number) : well.segments.nearest(branch, middle);
    if (row.number("end") < row.number("start")) {
      problems.error(
          row.origin(),
          "the connection ends before it starts",
          "Give items 5 and 6 as distances along the well, the smaller first");
    } else if (segment == null) {
      problems.error(
          row.origin(),
          "well "
              + well.name
              + " has no "
              + (number > 0 ? "segment " + number : "branch " + branch),
          "Correct the number, or define it with WELSEGS before this keyword");
    } else {
      double depth =
          row.number("depth") > 0 ? row.number("depth") : well.segments.depthAt(segment, middle);
      well.segments.place(
          natural, new SegmentDraft.Place(segment.number(), segment.branch(), middle, depth));
    }
  }

  private static void fit(Entry entry, ScheduleState state) {
    for (Row row : entry.rows()) {
      for (WellDraft well : state.select(row)) {
        boolean passedOver =
            NamePattern.isPattern(row.text("well")) && !well.segments.tree().exist();
        if (!passedOver && hasSegments(well, row, state)) {
          fit(well, row, state.problems);
        }
      }
    }
  }

  private static void fit(WellDraft well, Row row, Problems problems) {
    Segment segment = well.segments.find(row.integer("segment"));
    if (segment == null) {
      problems.error(
          row.origin(),
          "well " + well.name + " has no segment " + row.integer("segment"),
          "Correct the number, or define it with WELSEGS before this keyword");
      return;
    }
    Valve valve =
        new Valve(
            row.number("flow coefficient"),
            row.text("status").equals("OPEN") ? row.number("constriction") : 0,
            row.numberOr(
                "pipe length", segment.distance() - well.segments.outletOf(segment).distance()),
            row.numberOr("pipe diameter", segment.diameter()),
            row.numberOr("pipe roughness", segment.roughness()),
            row.numberOr("pipe area", segment.area()));
    if (valve.pipeRoughness() >= valve.pipeDiameter()) {
      problems.error(
          row.origin(),
          "the pipe's roughness is no less than its diameter",
          "Check items 6 and 7, which are both lengths");
    }
    if (valve.constriction() > row.numberOr("greatest constriction", valve.constriction())) {
      problems.warning(
          row.origin(),
          "the constriction is wider than its greatest area, and counts as it is",
          "Check items 4 and 10");
    }
    well.segments.replace(segment.with(valve));
  }

  private static boolean hasSegments(WellDraft well, Row row, ScheduleState state) {
    if (!well.segments.tree().exist()
        && !well.segments.spoiled
        && !state.deck.hasGap(Section.SCHEDULE)) {
      state.problems.error(
          row.origin(),
          "well " + well.name + " has no segments",
          "Give it WELSEGS before this keyword");
    }
    return well.segments.tree().exist() && !well.segments.spoiled;
  }
}
