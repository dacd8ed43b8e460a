package org.wellspring.coupling.wiring;

import java.util.List;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;

/** Refuses periods and settings with which the clock could not advance. */
final class ScheduleCheck {
  private ScheduleCheck() {}

  static void check(Plan plan, List<String> problems) {
    double start = 0;
    int number = 0;
    for (Period period : plan.periods()) {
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
