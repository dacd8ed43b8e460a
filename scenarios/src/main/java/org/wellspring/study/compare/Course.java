package org.wellspring.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.FigureTable;
import org.wellspring.exhibit.Variable;
import org.wellspring.results.Moment;
import org.wellspring.results.summary.Summary;
import org.wellspring.scenario.Scenario;
import org.wellspring.standalone.Study;
import org.wellspring.study.ReservoirRun;
import org.wellspring.wiring.Plans;

/** What one scheme gave at each report time that it reached. */
final class Course {
  final Entrant entrant;
  final ReservoirRun run;
  final List<Stage> stages = new ArrayList<>();
  double fullSignal;

  /**
   * One report time.
   *
   * @param row the scheme's columns
   * @param fields none if the time has no maps
   */
  record Stage(
      double time, double[] row, double[] signals, double massError, List<double[]> fields) {}

  /** Runs a scheme, keeps its fields at some periods, and tells of each report time. */
  Course(
      Entrant entrant,
      Front front,
      IntPredicate mapped,
      Study.Bench bench,
      DoubleConsumer reached) {
    this.entrant = entrant;
    Scenario scenario = entrant.scenario();
    Plan plan = Plans.of(scenario, bench.workers());
    Summary summary = new Summary(scenario, plan.members());
    int[] places = entrant.shown().stream().mapToInt(summary.columns()::indexOf).toArray();
    run =
        ReservoirRun.of(
            scenario,
            plan,
            bench,
            (moment, ofRun) -> {
              double[] all = summary.next(moment).values();
              DoubleStream shown =
                  Arrays.stream(places)
                      .mapToDouble(
                          at -> all[at] * summary.columns().get(at).unit().size(scenario.units()));
              keep(front, moment, ofRun, shown, mapped.test(moment.period()));
              reached.accept(moment.time());
            });
  }

  /** The columns of a scheme, before they are given its label. */
  static List<Variable> quantities(Entrant entrant, Front front) {
    Variable error = new Variable("MASS_ERROR", "Mass balance error", Dimension.NONE);
    return Stream.concat(
            Stream.of(front.signal(), front.recovery(), error), entrant.variables().stream())
        .toList();
  }

  private void keep(Front front, Moment moment, double ofRun, DoubleStream shown, boolean mapped) {
    double[] signals = front.signals(moment);
    double error = Math.max(massError(), front.massError(moment, ofRun));
    fullSignal = Math.max(fullSignal, front.fullSignal(moment));
    stages.add(
        new Stage(
            moment.time(),
            DoubleStream.concat(DoubleStream.of(signals[0], front.recovered(moment), error), shown)
                .toArray(),
            signals,
            error,
            IntStream.range(0, mapped ? front.fields().size() : 0)
                .mapToObj(which -> front.field(which, moment))
                .toList()));
  }

  /** The worst so far. */
  double massError() {
    return stages.isEmpty() ? 0 : stages.get(stages.size() - 1).massError();
  }

  /** Empty if the scheme had failed by then. */
  Optional<Stage> at(int period) {
    return period < stages.size() ? Optional.of(stages.get(period)) : Optional.empty();
  }

  /** When an outlet's signal first reaches a level, on a straight line between two reports. */
  FigureTable.Figure breakthrough(String label, int outlet, double level) {
    for (int at = 0; at < stages.size(); at++) {
      Stage now = stages.get(at);
      double signal = now.signals()[outlet];
      if (signal >= level && signal > 0) {
        if (at == 0) {
          return new FigureTable.Figure(label, Dimension.TIME, now.time(), "or earlier");
        }
        Stage before = stages.get(at - 1);
        double share = (signal - level) / (signal - before.signals()[outlet]);
        double time = now.time() - share * (now.time() - before.time());
        return new FigureTable.Figure(label, Dimension.TIME, time, "");
      }
    }
    return new FigureTable.Figure(label, Dimension.TIME, Double.NaN, "not reached");
  }
}
