package org.wellspring.run;

import org.wellspring.coupling.plan.RunResult;
import org.wellspring.results.Decimals;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;

/** One-line accounts of a case and of a run, for the terminal and the log. */
public final class Descriptions {
  private Descriptions() {}

  public static String of(Case subject) {
    Timeline timeline = new Timeline(subject);
    String model =
        subject instanceof Scenario scenario
            ? count(scenario.reservoir().grid().cellCount(), "active cell")
                + ", "
                + count(scenario.wells().size(), "well")
            : ((Standalone) subject).model().describe();
    String schedule =
        ", "
            + count(subject.periods().size(), "report time")
            + " from "
            + timeline.describe(0)
            + " to "
            + timeline.describe(timeline.end());
    return subject.name() + ": " + model + (subject.periods().isEmpty() ? "" : schedule);
  }

  public static String of(RunRecord record) {
    RunResult result = record.result();
    return count(result.steps(), "step")
        + " ("
        + result.rejectedSteps()
        + " rejected), "
        + result.couplingIterations()
        + " coupling and "
        + result.linearIterations()
        + " linear iterations, mass balance error "
        + Decimals.format(record.massBalanceError(), 2);
  }

  /** Such as "1 well" or "2 wells". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
