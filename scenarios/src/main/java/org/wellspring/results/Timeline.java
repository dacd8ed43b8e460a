package org.wellspring.results;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Period;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Standalone;

/** The calendar of a scenario. Times are in seconds from its start. */
public final class Timeline {
  private final LocalDateTime start;
  private final List<Period> periods;
  private final boolean wholeDays;

  private final @Nullable ResultUnits undated;

  public Timeline(Case subject) {
    start = subject.start();
    periods = subject.periods();
    undated = subject instanceof Standalone ? subject.resultUnits() : null;
    boolean midnights = !periods.isEmpty() || undated == null;
    for (Period period : periods) {
      midnights &= dateAt(period.end()).toLocalTime().equals(LocalTime.MIDNIGHT);
    }
    wholeDays = midnights;
  }

  /** The date, to the nearest second. */
  public LocalDateTime dateAt(double time) {
    return start.plusSeconds(Math.round(time));
  }

  /** The date in ISO 8601; with the time of day unless every report falls on midnight. */
  public String label(double time) {
    LocalDateTime date = dateAt(time);
    return wholeDays
        ? date.toLocalDate().toString()
        : DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date);
  }

  /** The time for people: the date, or a span such as "2.5 h" if the case has no calendar. */
  public String describe(double time) {
    return undated == null
        ? label(time)
        : Decimals.format(time / undated.seconds(), 6) + " " + undated.time();
  }

  public double startOf(int period) {
    return period == 0 ? 0 : periods.get(period - 1).end();
  }

  public double end() {
    return startOf(periods.size());
  }
}
