package org.wellspring.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.results.Decimals;
import org.wellspring.results.Memo;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.results.report.ReportPage;
import org.wellspring.scenario.Case;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Results;

/** Passes what a run reports to the result files and the log, and keeps count. */
final class Recorder implements Audience, Closeable {
  private final Case subject;
  private final Path directory;
  private final Start start;
  private final Saver saver;
  private final RunLog log;
  private final RunListener observer;
  private final Timeline timeline;
  private @Nullable CaseWriters writers;
  private long steps;
  private long rejectedSteps;
  private long iterations;
  private int reports;

  private interface Writing {
    void run() throws IOException;
  }

  Recorder(Case subject, Path directory, Start start, RunLog log, RunListener observer) {
    this.start = start;
    this.subject = subject;
    this.directory = directory;
    this.log = log;
    this.observer = observer;
    timeline = new Timeline(subject);
    saver = new Saver(start, this, log);
  }

  @Override
  public Saver checkpoints() {
    return saver;
  }

  @Override
  public void onStart(List<Member> members) {
    writers =
        subject instanceof Scenario scenario
            ? new ReservoirWriters(scenario, members)
            : new StandaloneWriters((Standalone) subject);
    write(() -> writers().open(start.files()));
    start
        .takeWriters()
        .ifPresent(
            memo ->
                write(
                    () -> {
                      keep(memo);
                      start.files().rewind();
                    }));
  }

  /** Saves or restores the counts, and what the writers remember. */
  void keep(Memo memo) throws IOException {
    steps = memo.keep("steps", steps);
    rejectedSteps = memo.keep("rejected steps", rejectedSteps);
    iterations = memo.keep("iterations", iterations);
    reports = memo.keep("reports", reports);
    writers().keep(memo);
  }

  @Override
  public void onPlacement(String message) {
    log.info(message);
    observer.onPlacement(message);
  }

  @Override
  public void onRecovery(String message) {
    log.warn(message);
    observer.onRecovery(message);
  }

  @Override
  public void onAttempt(Attempt attempt) {
    double unit = subject.resultUnits().seconds();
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
    writers().page().add(attempt);
    observer.onAttempt(attempt);
  }

  @Override
  public void onReport(Report report) {
    write(() -> writers().write(report));
    count(report.time());
    observer.onReport(report);
  }

  @Override
  public void onResults(double time, Results results) {
    write(() -> ((StandaloneWriters) writers()).write(time, results));
    count(time);
  }

  @Override
  public void onExhibits(Exhibits exhibits) {
    write(() -> ((StandaloneWriters) writers()).show(Double.NaN, exhibits));
  }

  @Override
  public void onProgress(double share) {
    observer.onProgress(share);
  }

  private void count(double time) {
    reports++;
    log.info("report " + reports + " at " + timeline.describe(time));
  }

  private CaseWriters writers() {
    return Objects.requireNonNull(writers, "the run has not started");
  }

  private static void write(Writing writing) {
    try {
      writing.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What is known of a run that broke off without a result of its own. */
  RunResult brokenOff(String failure) {
    return new RunResult(Optional.of(failure), steps, rejectedSteps, iterations, 0, List.of());
  }

  /** Sums up the run, however it ended, and writes its report. */
  RunRecord record(RunResult result, int threads) {
    RunRecord record =
        new RunRecord(
            subject.name(),
            result,
            reports,
            threads,
            start.wallSeconds(),
            saver.saves(),
            writers == null ? 0 : writers.massBalanceError(),
            writers == null ? Map.of() : writers.units());
    try {
      if (writers != null) {
        writers.page().write(directory, record);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The run's own ending must still reach run.json.
      log.error("cannot write " + ReportPage.FILE, e);
    }
    return record;
  }

  @Override
  public void close() throws IOException {
    if (writers != null) {
      writers.close();
    }
  }
}
