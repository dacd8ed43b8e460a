package org.wellspring.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.results.Decimals;
import org.wellspring.results.MassBalance;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultWriter;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.results.eclipse.FieldFiles;
import org.wellspring.results.summary.Summary;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** Passes what a run reports to the result files and the log, and keeps count. */
final class Recorder implements RunListener, Closeable {
  private final Scenario scenario;
  private final RunLog log;
  private final RunListener observer;
  private final Timeline timeline;
  private final Summary summary;
  private final MassBalance balance;
  private final List<ResultWriter> writers = new ArrayList<>();
  private long steps;
  private long rejectedSteps;
  private long iterations;
  private int reports;

  Recorder(Scenario scenario, RunLog log, RunListener observer) {
    this.scenario = scenario;
    this.log = log;
    this.observer = observer;
    timeline = new Timeline(scenario);
    summary = new Summary(scenario);
    balance = new MassBalance(scenario.initial());
  }

  void open(Path directory) throws IOException {
    writers.add(new SummaryWriter(directory, scenario, summary, timeline));
    writers.add(new FieldFiles(directory, scenario, timeline));
  }

  @Override
  public void onAttempt(Attempt attempt) {
    double unit = Quantity.TIME.unit(scenario.units());
    Optional<String> rejection = attempt.rejection();
    log.info(
        "step "
            + (steps + 1)
            + " from "
            + Decimals.format(attempt.start() / unit, 9)
            + " by "
            + Decimals.format((attempt.end() - attempt.start()) / unit, 5)
            + ": iterations "
            + attempt.iterations()
            + ", residual "
            + Decimals.format(attempt.residual(), 3)
            + ", error estimate "
            + Decimals.format(attempt.errorEstimate(), 3)
            + (rejection.isPresent() ? ", rejected: " + rejection.get() : ""));
    steps += rejection.isEmpty() ? 1 : 0;
    rejectedSteps += rejection.isEmpty() ? 0 : 1;
    iterations += attempt.iterations();
    observer.onAttempt(attempt);
  }

  @Override
  public void onReport(Report report) {
    Moment moment = Moment.of(scenario, report);
    try {
      for (ResultWriter writer : writers) {
        writer.write(moment);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    balance.audit(moment);
    reports++;
    log.info("report " + reports + " at " + timeline.label(report.time()));
    observer.onReport(report);
  }

  /** What is known of a run that broke off without a result of its own. */
  RunResult brokenOff(String failure) {
    return new RunResult(Optional.of(failure), steps, rejectedSteps, iterations, 0, List.of());
  }

  RunRecord record(RunResult result, int threads, double wallSeconds) {
    return new RunRecord(
        scenario.name(),
        result,
        reports,
        threads,
        wallSeconds,
        balance.error(),
        summary.unitLabels());
  }

  /** Closes every writer, even if one fails. */
  @Override
  public void close() throws IOException {
    if (!writers.isEmpty()) {
      ResultWriter last = writers.remove(writers.size() - 1);
      try (last) {
        close();
      }
    }
  }
}
