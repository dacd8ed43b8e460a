package org.wellspring.study;

import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.results.MassBalance;
import org.wellspring.results.Moment;
import org.wellspring.scenario.Scenario;
import org.wellspring.standalone.Study;
import org.wellspring.wiring.Plans;

/**
 * One run of a reservoir within a study.
 *
 * @param result how it ended, and what it cost
 * @param massBalanceError the worst of any component or tracer at any report time
 */
public record ReservoirRun(RunResult result, double massBalanceError) {
  /** Hears of each report time in turn, on the study's thread. */
  public interface Observer {
    /** The error is the worst so far. {@link ReservoirMesh} makes maps of the moment's state. */
    void onMoment(Moment moment, double massBalanceError);
  }

  /** Runs a scenario to its end or its failure. */
  public static ReservoirRun of(Scenario scenario, Study.Bench bench, Observer observer) {
    return of(scenario, Plans.of(scenario, bench.workers()), bench, observer);
  }

  /** The same with a fresh plan of the scenario, for a caller that needs its members. */
  public static ReservoirRun of(
      Scenario scenario, Plan plan, Study.Bench bench, Observer observer) {
    MassBalance balance = new MassBalance(scenario.initial());
    RunListener listener =
        new RunListener() {
          @Override
          public void onReport(Report report) {
            Moment moment = Moment.of(scenario, report);
            balance.audit(moment);
            balance.auditTracers(scenario, moment);
            observer.onMoment(moment, balance.error());
          }
        };
    RunResult result = bench.solve(plan, listener);
    return new ReservoirRun(result, balance.error());
  }

  /** The time that its participants spent in their calls. */
  public double seconds() {
    return result.members().stream().mapToDouble(RunResult.MemberTime::seconds).sum();
  }
}
