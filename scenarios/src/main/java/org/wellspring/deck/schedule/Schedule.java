package org.wellspring.deck.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Period;
import org.wellspring.deck.grid.DeckGrid;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.runspec.Runspec;
import org.wellspring.deck.syntax.Deck;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.group.Groups;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.well.Well;

/** The wells and report times of a deck. */
public record Schedule(
    List<Well> wells,
    Groups groups,
    Dissolution dissolution,
    List<Period> periods,
    Set<Integer> restartPeriods,
    List<TracerDose> doses) {
  private static List<Action> actions() {
    List<Action> actions = new ArrayList<>(WellLayout.actions());
    actions.addAll(WellControls.actions());
    actions.addAll(LiftTables.actions());
    actions.addAll(WellOpening.actions());
    actions.addAll(HistoryControls.actions());
    actions.addAll(WellOperations.actions());
    actions.addAll(ConnectionEdits.actions());
    actions.addAll(SegmentKeywords.actions());
    actions.addAll(GroupControls.actions());
    actions.addAll(GroupLayout.actions());
    actions.addAll(DissolutionLimits.actions());
    actions.add(TracerDose.action());
    actions.addAll(Timeline.actions());
    actions.addAll(RestartReports.actions());
    return actions;
  }

  public static List<Keyword> keywords() {
    List<Keyword> keywords = new ArrayList<>();
    for (Action action : actions()) {
      keywords.add(action.keyword());
    }
    return keywords;
  }

  /** Plays the schedule keywords in order. Checks what it can without a grid or a reservoir. */
  public static Schedule read(
      Deck deck, Runspec runspec, @Nullable DeckGrid grid, @Nullable Reservoir reservoir) {
    Map<String, Action> actions = new HashMap<>();
    for (Action action : actions()) {
      actions.put(action.keyword().name(), action);
    }
    ScheduleState state = new ScheduleState(deck, runspec, grid, reservoir);
    for (Entry entry : deck.entries()) {
      Action action = actions.get(entry.name());
      if (action != null) {
        action.handler().apply(entry, state);
      }
    }
    if (state.periods.isEmpty() && !state.timeSpoiled && !deck.hasGap(Section.SCHEDULE)) {
      deck.problems()
          .error(
              deck.origin(Section.SCHEDULE, "SCHEDULE"),
              "the deck has no report step, so there is nothing to run",
              "Add TSTEP or DATES to the SCHEDULE section");
    }
    if (!deck.hasGap(Section.SCHEDULE)) {
      state.groups.reportUndefined(deck.problems());
    }
    List<Well> wells = new ArrayList<>();
    for (WellDraft draft : state.wells.values()) {
      wells.add(draft.toWell());
    }
    return new Schedule(
        List.copyOf(wells),
        state.groups.toGroups(),
        state.dissolution.toDissolution(),
        List.copyOf(state.periods),
        state.restarts.periods(),
        List.copyOf(state.doses));
  }
}
