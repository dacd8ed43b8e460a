package org.wellspring.yaml.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.wellspring.coupling.plan.Period;
import org.wellspring.physics.table.TimeSeries;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A model's keys {@code duration} and {@code reports}. */
public final class ReportTimes {
  /** Times closer than this share of the run are the same. */
  private static final double ROUNDING = 1e-12;

  /** The run's first step, as a share of its period: the start may be far from rest. */
  private static final double FIRST_STEP = 1e-4;

  private static final int MAX_REPORTS = 1_000_000;

  private ReportTimes() {}

  public static List<Key> keys(String alsoReported) {
    Amount time = Types.quantity("day").positive();
    return List.of(
        Key.required("duration", time.atMost(1e8), "of the run"),
        Key.optional(
                "reports",
                Types.either(Types.integer().atLeast(1).atMost(MAX_REPORTS), Types.list(time)),
                "a number of evenly spaced report times, or the times; " + alsoReported)
            .orElse("20"));
  }

  /** No period crosses a change of one of the series. */
  public static List<Period> read(Value block, Collection<TimeSeries> series) {
    double duration = block.get("duration").number();
    double slack = ROUNDING * duration;
    // Each time, with whether a value jumps there.
    NavigableMap<Double, Boolean> times = new TreeMap<>(Map.of(0.0, true, duration, false));
    series.forEach(one -> addChanges(one, times, slack));
    Value reports = block.get("reports");
    if (reports.isList()) {
      for (Value time : reports.list()) {
        if (time.number() > duration + slack) {
          throw new Refusal(time, "this is after the end", "Remove it, or lengthen the duration");
        }
        add(time.number(), false, times, slack);
      }
    } else {
      for (int i = 1; i < reports.integer(); i++) {
        add(duration * i / reports.integer(), false, times, slack);
      }
    }
    List<Period> periods = new ArrayList<>();
    boolean restart = true;
    for (Map.Entry<Double, Boolean> end : times.tailMap(0.0, false).entrySet()) {
      double first = periods.isEmpty() ? FIRST_STEP * end.getKey() : Double.POSITIVE_INFINITY;
      periods.add(new Period(end.getKey(), restart, first, Double.POSITIVE_INFINITY));
      restart = end.getValue();
    }
    return periods;
  }

  private static void addChanges(
      TimeSeries series, NavigableMap<Double, Boolean> times, double slack) {
    double[] values = series.values();
    for (int i = 1; i < values.length; i++) {
      if (values[i] != values[i - 1]) {
        add(series.times()[i], !series.linear(), times, slack);
        if (series.linear()) {
          add(series.times()[i - 1], false, times, slack);
        }
      }
    }
  }

  private static void add(
      double time, boolean jump, NavigableMap<Double, Boolean> times, double slack) {
    Double next = times.ceilingKey(time - slack);
    if (time > 0 && next != null) {
      times.merge(next <= time + slack ? next : time, jump, Boolean::logicalOr);
    }
  }
}
