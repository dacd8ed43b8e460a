package org.wellspring.deck.schedule;

import static org.wellspring.scenario.Quantity.TIME;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.runspec.Dates;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.scenario.Si;

/** The keywords that advance time and limit steps. */
final class Timeline {
  private static final double LONGEST_RUN = 1e6 * 365.25 * Si.DAY;

  private Timeline() {}

  static List<Action> actions() {
    return List.of(
        Action.of(
            "TSTEP",
            Shape.NUMBERS,
            "advances by report steps",
            Timeline::step,
            Item.number("step", TIME).positive()),
        Action.of("DATES", Shape.LIST, "advances to report dates", Timeline::date, Dates.items()),
        Action.of(
            "TUNING",
            Shape.RECORDS,
            "caps the next step and all steps; its other items are ignored",
            Timeline::tune,
            Item.number("next step", TIME).notNegative(),
            Item.number("longest step", TIME).notNegative(),
            Item.rest()));
  }

  private static void step(Entry entry, ScheduleState state) {
    double[] steps =
        entry.sound()
            ? entry.numbers().get(0).checked(entry.keyword().items().get(0), state.deck)
            : null;
    state.timeSpoiled |= steps == null;
    for (int at = 0; steps != null && at < steps.length; at++) {
      if (!advance(state.now() + steps[at], entry.origin(), state)) {
        return;
      }
    }
  }

  private static void date(Entry entry, ScheduleState state) {
    LocalDateTime start = state.runspec.start();
    for (Row row : entry.rows()) {
      LocalDateTime date = row.isSound() ? Dates.read(row, state.problems) : null;
      if (date == null || start == null) {
        state.timeSpoiled = true;
        continue;
      }
      double end = Duration.between(start, date).toMillis() / 1000.0;
      String typed = String.join(" ", row.texts());
      if (Math.abs(end - state.now()) < 1e-3) {
        state.problems.warning(
            row.origin(),
            typed + " is the time already reached, so it adds no report",
            "Remove the record");
      } else if (end > state.now()) {
        advance(end, row.origin(), state);
      } else if (!state.timeSpoiled) {
        state.timeSpoiled = true;
        state.problems.error(
            row.origin(),
            "dates go backwards: "
                + typed
                + " is before "
                + dateAt(start, state.now()).toLocalDate()
                + ", which is already reached",
            "Put the dates in order, after START");
      }
    }
  }

  static LocalDateTime dateAt(LocalDateTime start, double seconds) {
    return start.plus(Duration.ofMillis(Math.round(1000 * seconds)));
  }

  private static boolean advance(double end, Origin origin, ScheduleState state) {
    if (state.periods.size() < Limits.REPORT_STEPS && end <= LONGEST_RUN && end > state.now()) {
      state.advanceTo(end);
      return true;
    }
    if (!state.timeSpoiled) {
      state.problems.error(
          origin,
          end > state.now()
              ? "the schedule passes the limit of "
                  + Limits.REPORT_STEPS
                  + " report steps or a million years"
              : "a step is too short to advance the time",
          "Correct the steps");
    }
    state.timeSpoiled = true;
    return false;
  }

  private static void tune(Entry entry, ScheduleState state) {
    if (entry.sound() && !entry.rows().isEmpty()) {
      state.firstStep = cap(entry.row().number("next step"));
      state.maxStep = cap(entry.row().number("longest step"));
    }
  }

  private static double cap(double seconds) {
    return seconds > 0 ? seconds : Double.POSITIVE_INFINITY;
  }
}
