package org.wellspring.coupling.wiring;

import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;

/** Refuses periods and settings with which the clock could not advance. */
public final class ScheduleCheck {
  private ScheduleCheck() {}

  /** Adds the problems of periods that are to follow the time {@code from}, in seconds. */
  public static void checkPeriods(double from, List<Period> periods, List<String> problems) {
    double start = from;
    int number = 0;
    for (Period period : periods) {
      number++;
      if (!Double.isFinite(period.end()) || period.end() <= start) {
        problems.add(
            "period "
                + number
                + " must end after "
                + start
                + " s, but ends at "
                + period.end()
                + " s");
      }
      if (!(period.firstStep() > 0 && period.maxStep() > 0)) {
        problems.add("the step limits of period " + number + " must be positive");
      }
      start = period.end();
    }
  }

  static void check(Plan plan, List<String> problems) {
    checkPeriods(0, plan.periods(), problems);
    CouplingSettings settings = plan.settings();
    requirePositive("the coupling tolerance", settings.tolerance(), problems);
    requirePositive("the iteration limit", settings.maxIterations(), problems);
    requirePositive("the step tolerance", settings.stepTolerance(), problems);
    double relaxation = settings.relaxation().orElse(1);
    if (!(relaxation > 0 && relaxation <= 1)) {
      problems.add("the relaxation factor must be above 0 and at most 1, but is " + relaxation);
    }
    if (settings.patience().isNegative() || settings.patience().isZero()) {
      problems.add("the patience must be positive");
    }
  }

  private static void requirePositive(String name, double value, List<String> problems) {
    if (!(value > 0)) {
      problems.add(name + " must be positive, but is " + value);
    }
  }
}
