package org.wellspring.deck.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.lift.LiftChecks;
import org.wellspring.deck.lift.VfpKeywords;
import org.wellspring.deck.lift.VfpReader;
import org.wellspring.deck.lift.VfpTable;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.lift.Tubing;
import org.wellspring.physics.well.WellControl;

/** The lift tables as they now stand. A table is empty if a problem with it has been reported. */
final class LiftTables {
  private record Name(String keyword, int number) {}

  private final Map<Name, Optional<VfpTable>> tables = new HashMap<>();
  private boolean numberSpoiled;

  static List<Action> actions() {
    return VfpKeywords.keywords().stream()
        .map(keyword -> new Action(keyword, (entry, state) -> state.lifts.define(entry, state)))
        .toList();
  }

  private void define(Entry entry, ScheduleState state) {
    numberSpoiled |= !entry.row().isSound();
    int number = entry.row().integer("table");
    tables.put(
        new Name(entry.name(), number),
        Optional.ofNullable(VfpReader.read(entry, state.deck.units(), state.problems)));
    for (WellDraft well : state.wells.values()) {
      if (well.tubing.table == number) {
        state.define(well.name, entry.origin());
      }
    }
  }

  /** Gives a well's control the table that it names, as time moves on. */
  void attach(WellDraft well, ScheduleState state) {
    WellControl control = well.control;
    if (control == null) {
      return;
    }
    TubingDraft draft = well.tubing;
    VfpTable found = find(well, control, state);
    Tubing tubing =
        found == null
            ? null
            : new Tubing(found.at(draft.artificialLift, state.deck.units()), draft.limit);
    well.control = control.with(tubing);
    if (found != null) {
      LiftChecks.of(found.table(), well.control, state.runspec.phases(), draft.origin)
          .ifPresent(
              problem -> state.problems.error(problem.origin(), problem.cause(), problem.remedy()));
    }
  }

  private @Nullable VfpTable find(WellDraft well, WellControl control, ScheduleState state) {
    TubingDraft draft = well.tubing;
    String keyword =
        control instanceof WellControl.Producer ? VfpKeywords.PRODUCTION : VfpKeywords.INJECTION;
    Optional<VfpTable> found = tables.get(new Name(keyword, draft.table));
    if (draft.table == 0 && draft.limit.isPresent() && !well.spoiled) {
      state.problems.error(
          draft.origin,
          "well " + well.name + " has a THP limit but no VFP table",
          "Give the number of a " + keyword + " table");
    } else if (draft.table > 0
        && found == null
        && !numberSpoiled
        && !state.deck.hasGap(Section.SCHEDULE)) {
      state.problems.error(
          draft.origin,
          "well "
              + well.name
              + " names table "
              + draft.table
              + ", but no "
              + keyword
              + " has that number",
          "Define the table before time moves on, or correct the number");
    }
    return found == null ? null : found.orElse(null);
  }
}
