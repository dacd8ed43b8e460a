package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Step;
import org.wellspring.physics.well.Economics.Ratio;
import org.wellspring.physics.well.Economics.Workover;
import org.wellspring.physics.well.WellControl.Rate;

/** Holds a producer's rates at the end of a step against its economic limits. */
final class EconomicReview {
  /** A limit should be found within this share of the time since the start. */
  private static final double LATENESS = 2e-3;

  /** Error estimates that keep the step, and that halve the next one, at the default tolerance. */
  private static final double KEEP = 0.025;

  private static final double HALVE = 0.1;

  private final WellSetting setting;
  private final Economics limits;
  private final double[] rates;

  EconomicReview(WellSetting setting, double[] rates) {
    this.setting = setting;
    this.rates = rates;
    limits = setting.economics();
  }

  /** Whether a well has limits, and is meant to produce. */
  static boolean concerns(WellSetting setting) {
    Economics limits = setting.economics();
    return setting.status() == WellSetting.Status.OPEN
        && setting.control() instanceof WellControl.Producer
        && !(limits.minimumRates().isEmpty() && limits.maximumRatios().isEmpty());
  }

  /** What is to be closed, given the surface rates that each connection draws. */
  List<Closure> closures(double time, double[][] drawn) {
    for (Rate kind : Rate.values()) {
      if (kind.in(rates) < limits.minimumRates().getOrDefault(kind, Double.NEGATIVE_INFINITY)) {
        String cause = "its " + kind.name().toLowerCase(Locale.ROOT) + " rate is below the limit";
        return List.of(new Closure(time, Closure.WHOLE_WELL, cause));
      }
    }
    List<Closure> closures = new ArrayList<>();
    List<Integer> open = new ArrayList<>(IntStream.range(0, drawn.length).boxed().toList());
    for (Ratio ratio = mostExceeded(rates); ratio != null; ratio = mostExceeded(sum(drawn, open))) {
      String cause = "its " + ratio.label + " is above the limit";
      if (limits.workover() != Workover.WELL) {
        int worst = worst(ratio, drawn, open);
        boolean alone = limits.workover() == Workover.WORST_CONNECTION;
        List<Integer> closing = open.subList(worst, alone ? worst + 1 : open.size());
        for (int j : closing) {
          closures.add(new Closure(time, setting.completions().get(j).sensed(), cause));
        }
        closing.clear();
      }
      if (limits.workover() == Workover.WELL || open.isEmpty()) {
        closures.add(new Closure(time, Closure.WHOLE_WELL, cause));
        break;
      }
    }
    return closures;
  }

  private @Nullable Ratio mostExceeded(double[] of) {
    Ratio worst = null;
    double largest = 1;
    for (Ratio ratio : Ratio.values()) {
      double excess = excess(ratio, of);
      if (excess > largest) {
        worst = ratio;
        largest = excess;
      }
    }
    return worst;
  }

  /** A ratio over its limit; 0 if nothing would be done about it. */
  private double excess(Ratio ratio, double[] of) {
    Double limit = limits.maximumRatios().get(ratio);
    return limit == null || limits.workover() == Workover.NONE ? 0 : ratio.in(of) / limit;
  }

  private static int worst(Ratio ratio, double[][] drawn, List<Integer> open) {
    int worst = 0;
    for (int at = 1; at < open.size(); at++) {
      worst = ratio.in(drawn[open.get(at)]) > ratio.in(drawn[open.get(worst)]) ? at : worst;
    }
    return worst;
  }

  private static double[] sum(double[][] drawn, List<Integer> open) {
    double[] sum = new double[3];
    for (int j : open) {
      for (int c = 0; c < 3; c++) {
        sum[c] += drawn[j][c];
      }
    }
    return sum;
  }

  /**
   * An error estimate that makes a step end soon after the straight line from the last rates meets
   * a limit. It rejects only a step that went far past one.
   */
  double errorEstimate(Step step, double[] before) {
    double steps = Double.POSITIVE_INFINITY;
    for (Map.Entry<Rate, Double> minimum : limits.minimumRates().entrySet()) {
      Rate kind = minimum.getKey();
      steps =
          Math.min(
              steps,
              stepsLeft(kind.in(before) - minimum.getValue(), kind.in(rates) - minimum.getValue()));
    }
    for (Ratio ratio : Ratio.values()) {
      steps = Math.min(steps, stepsLeft(1 - excess(ratio, before), 1 - excess(ratio, rates)));
    }
    double allowed = LATENESS * step.end() / step.size();
    if (steps < -2 * allowed) {
      return Math.max(2 * HALVE, Math.min(1, KEEP / Math.pow(1 + steps, 2)));
    }
    return steps < 0 ? 0 : Math.min(HALVE, KEEP / Math.pow(steps + allowed, 2));
  }

  /** How many more such steps use up a margin; negative if that has happened within this one. */
  private static double stepsLeft(double before, double now) {
    return before > 0 && now < before && Double.isFinite(now)
        ? now / (before - now)
        : Double.POSITIVE_INFINITY;
  }
}
