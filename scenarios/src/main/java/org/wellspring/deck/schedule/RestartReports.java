package org.wellspring.deck.schedule;

import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.keyword.Keyword;
import org.wellspring.deck.keyword.Section;
import org.wellspring.deck.keyword.Shape;
import org.wellspring.deck.syntax.Entry;
import org.wellspring.deck.syntax.Problems;

/** Decides from RPTRST and RPTSCHED at which report times the fields are written. */
final class RestartReports {
  private static final int FREQUENCY_POSITION = 5;
  private static final int RESTART_POSITION = 6;

  private final Set<Integer> periods = new TreeSet<>();
  private int basic;
  private int frequency = 1;
  private long lastWritten = Long.MIN_VALUE;

  static List<Action> actions() {
    Keyword restart =
        Keyword.of(
            "RPTRST",
            Section.SCHEDULE,
            Shape.RECORD,
            "when fields are written: BASIC and FREQ",
            Item.rest());
    return List.of(
        new Action(restart.alsoIn(Section.SOLUTION), RestartReports::configure),
        Action.of(
            "RPTSCHED",
            Shape.RECORD,
            "when fields are written: RESTART",
            RestartReports::configureBriefly,
            Item.rest()));
  }

  private static void configure(Entry entry, ScheduleState state) {
    int basic = setting(entry, "BASIC", 0, state.problems);
    int frequency = setting(entry, "FREQ", FREQUENCY_POSITION, state.problems);
    // In the integer form, a first item of 0 leaves the setting as it is.
    if (basic > 0 || (basic == 0 && !isIntegerForm(entry))) {
      state.restarts.basic = basic;
    }
    if (frequency >= 0) {
      state.restarts.frequency = Math.max(frequency, 1);
    }
    if (basic > 5) {
      state.problems.warning(
          entry.origin(),
          "BASIC=" + basic + " is taken as 2, so fields are written at report times only",
          "Add report steps to see more");
    }
  }

  private static void configureBriefly(Entry entry, ScheduleState state) {
    int restart = setting(entry, "RESTART", RESTART_POSITION, state.problems);
    boolean nothing = entry.row().texts().stream().anyMatch("NOTHING"::equalsIgnoreCase);
    if (state.restarts.basic <= 2 && (restart >= 0 || nothing)) {
      state.restarts.basic = Math.min(Math.max(restart, 0), 2);
    }
  }

  private static boolean isIntegerForm(Entry entry) {
    List<String> items = entry.row().texts();
    return !items.isEmpty()
        && (items.get(0).isEmpty() || Character.isDigit(items.get(0).charAt(0)));
  }

  /** The value of a mnemonic, or of its position in the integer form; -1 if it is not given. */
  private static int setting(Entry entry, String mnemonic, int position, Problems problems) {
    List<String> items = entry.row().texts();
    String value = "";
    if (isIntegerForm(entry)) {
      value = position < items.size() ? items.get(position) : "";
    } else {
      String joined =
          String.join(" ", items).toUpperCase(Locale.ROOT).replace(" =", "=").replace("= ", "=");
      for (String word : joined.split(" ", -1)) {
        value =
            word.equals(mnemonic)
                ? "1"
                : word.startsWith(mnemonic + "=") ? word.substring(mnemonic.length() + 1) : value;
      }
    }
    try {
      return value.isEmpty() ? -1 : Integer.parseInt(value);
    } catch (NumberFormatException e) {
      problems.error(entry.origin(), mnemonic + " cannot be " + value, "Give a whole number");
      return -1;
    }
  }

  /** Decides for a period, which runs between two times in seconds. */
  void onPeriod(int index, LocalDateTime start, double from, double to) {
    boolean wanted =
        switch (basic) {
          case 0 -> false;
          case 3 -> (index + 1) % frequency == 0;
          case 4, 5 -> opensCalendarSpan(start, from, to);
          default -> true;
        };
    if (wanted) {
      periods.add(index);
      lastWritten = Math.round(to);
    }
  }

  /** Whether a report is the first of its year or month, enough of them after the last written. */
  private boolean opensCalendarSpan(LocalDateTime start, double from, double to) {
    long span = span(start, to);
    return span > span(start, from)
        && span - span(start, (double) Math.max(lastWritten, 0)) >= frequency;
  }

  private long span(LocalDateTime start, double seconds) {
    LocalDateTime date = Timeline.dateAt(start, seconds);
    return basic == 4 ? date.getYear() : 12L * date.getYear() + date.getMonthValue();
  }

  Set<Integer> periods() {
    return Collections.unmodifiableSet(periods);
  }
}
