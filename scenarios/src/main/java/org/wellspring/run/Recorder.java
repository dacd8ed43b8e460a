package org.wellspring.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.participant.Workers;
import org.wellspring.results.Decimals;
import org.wellspring.results.MassBalance;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultWriter;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.PluginFields;
import org.wellspring.results.eclipse.FieldFiles;
import org.wellspring.results.report.HtmlReport;
import org.wellspring.results.summary.Summary;
import org.wellspring.results.vtk.VtkSeries;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.ReservoirPlan;

/** Passes what a run reports to the result files and the log, and keeps count. */
final class Recorder implements RunListener, Closeable {
  private final Scenario scenario;
  private final RunLog log;
  private final RunListener observer;
  private final Timeline timeline;
  private final MassBalance balance;
  private final List<ResultWriter> writers = new ArrayList<>();
  private Summary summary;
  private CellProperties properties;
  private @Nullable Path directory;
  private @Nullable HtmlReport page;
  private @Nullable VtkSeries series;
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
    properties = new CellProperties(scenario, List.of());
    balance = new MassBalance(scenario.initial());
  }

  void open(Path directory) throws IOException {
    this.directory = directory;
    List<Member> members = members();
    summary = new Summary(scenario, members);
    properties = new CellProperties(scenario, PluginFields.of(scenario, members));
    writers.add(new SummaryWriter(directory, scenario, summary, timeline, row -> page().add(row)));
    writers.add(new FieldFiles(directory, scenario, timeline));
    if (scenario.output().vtk()) {
      series = new VtkSeries(directory, scenario, properties);
      series.write(Frame.initial(scenario));
    }
  }

  /** Members that are never run, made to read the ports of the scenario's extensions. */
  private List<Member> members() {
    return scenario.extensions().isEmpty()
        ? List.of()
        : ReservoirPlan.of(scenario, Workers.SERIAL).members();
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
    page().add(attempt);
    observer.onAttempt(attempt);
  }

  @Override
  public void onReport(Report report) {
    Moment moment = Moment.of(scenario, report);
    try {
      for (ResultWriter writer : writers) {
        writer.write(moment);
      }
      Frame frame = Frame.of(moment);
      page().add(frame);
      if (series != null) {
        series.write(frame);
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

  /** Sums up the run, however it ended, and writes its report. */
  RunRecord record(RunResult result, int threads, double wallSeconds) {
    RunRecord record =
        new RunRecord(
            scenario.name(),
            result,
            reports,
            threads,
            wallSeconds,
            balance.error(),
            summary.unitLabels());
    try {
      if (directory != null) {
        page().write(directory, record);
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The run's own ending must still reach run.json.
      log.error("cannot write " + HtmlReport.FILE, e);
    }
    return record;
  }

  /** Begun when first needed, which is beside the solves and not before them. */
  private HtmlReport page() {
    if (page == null) {
      page = new HtmlReport(scenario, summary.unitLabels(), properties);
      page.add(Frame.initial(scenario));
    }
    return page;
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
