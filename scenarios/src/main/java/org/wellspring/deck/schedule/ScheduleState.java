package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Period;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.keyword.NamePattern;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Problems;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.input.Spelling;
import org.wellspring.physics.group.Group;
import org.wellspring.physics.reservoir.Reservoir;

/** What the handlers of schedule keywords work on. A null part has been reported as a problem. */
final class ScheduleState {
  final Deck deck;
  final Problems problems;
  final Runspec runspec;
  final @Nullable DeckGrid grid;
  final @Nullable Reservoir reservoir;
  final Map<String, WellDraft> wells = new LinkedHashMap<>();
  final List<Period> periods = new ArrayList<>();
  final RestartReports restarts = new RestartReports();
  final GroupDrafts groups = new GroupDrafts();
  final DissolutionLimits dissolution = new DissolutionLimits();
  final LiftTables lifts = new LiftTables();
  final List<TracerDose> doses = new ArrayList<>();
  double firstStep = Double.POSITIVE_INFINITY;
  double maxStep = Double.POSITIVE_INFINITY;

  /** The mode that WHISTCTL puts in place of that in WCONHIST; empty for none. */
  String historyMode = "";

  /** Whether a problem with a keyword that advances time has been reported. */
  boolean timeSpoiled;

  private final Set<WellDraft> touched = new LinkedHashSet<>();
  private List<List<Group>> groupsInCharge = List.of();

  ScheduleState(
      Deck deck, Runspec runspec, @Nullable DeckGrid grid, @Nullable Reservoir reservoir) {
    this.deck = deck;
    this.runspec = runspec;
    this.grid = grid;
    this.reservoir = reservoir;
    problems = deck.problems();
  }

  /** Seconds from the start to the last report time. */
  double now() {
    return periods.isEmpty() ? 0 : periods.get(periods.size() - 1).end();
  }

  /** The well of a name, which is new if no record has named it yet. */
  WellDraft define(String name, Origin origin) {
    wells.putIfAbsent(name, new WellDraft(name, origin));
    WellDraft well = Objects.requireNonNull(wells.get(name));
    touched.add(well);
    return well;
  }

  /** The wells that a record is to change: none if it is unsound, or if none has its name. */
  List<WellDraft> select(Row row) {
    String pattern = row.text("well");
    List<WellDraft> selected = new ArrayList<>();
    for (String name : NamePattern.select(pattern, wells.keySet())) {
      WellDraft well = define(name, row.origin());
      well.spoiled |= !row.isSound();
      selected.add(well);
    }
    if (selected.isEmpty() && row.isSound() && !deck.hasGap(Section.SCHEDULE)) {
      if (NamePattern.isPattern(pattern)) {
        problems.warning(
            row.origin(),
            "no well matches " + pattern + ", so the record has no effect",
            "Define the wells with WELSPECS before this line");
      } else {
        problems.error(
            row.origin(),
            "unknown well " + pattern,
            Spelling.suggest(
                pattern, wells.keySet(), "Define the well with WELSPECS before this line"));
      }
    }
    return row.isSound() ? selected : List.of();
  }

  /** Closes a period that ends at a time in seconds, with the wells as they now stand. */
  void advanceTo(double end) {
    boolean changed = periods.isEmpty();
    if (groups.commit(now())) {
      touched.addAll(wells.values());
      List<List<Group>> before = groupsInCharge;
      groupsInCharge = groups.inCharge();
      changed |= !groupsInCharge.equals(before);
    }
    for (WellDraft well : touched) {
      if (grid != null) {
        well.inMatrix.report(well, grid.grid(), problems);
        well.segments.checkPlaces(well, grid.grid().dimensions(), problems);
      }
      if (grid != null && well.newlyLacksConnections() && !deck.hasGap(Section.SCHEDULE)) {
        problems.warning(
            well.origin,
            "well "
                + well.name
                + " is opened without a connection to a permeable cell, so it does not flow",
            "Connect it with COMPDAT");
      }
      lifts.attach(well, this);
      changed |= well.commit(now(), groups.view());
    }
    touched.clear();
    if (runspec.start() != null) {
      restarts.onPeriod(periods.size(), runspec.start(), now(), end);
    }
    periods.add(new Period(end, changed, firstStep, maxStep));
    firstStep = Double.POSITIVE_INFINITY;
  }
}
