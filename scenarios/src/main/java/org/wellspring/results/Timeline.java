package org.wellspring.results;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.wellspring.coupling.plan.Period;
import org.wellspring.scenario.Scenario;

/** The calendar of a scenario. Times are in seconds from its start. */
public final class Timeline {
  private final LocalDateTime start;
  private final List<Period> periods;
  private final boolean wholeDays;

  public Timeline(Scenario scenario) {
    start = scenario.start();
    periods = scenario.periods();
    boolean midnights = true;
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

  public double startOf(int period) {
    return period == 0 ? 0 : periods.get(period - 1).end();
  }

  public double end() {
    return startOf(periods.size());
  }
}
