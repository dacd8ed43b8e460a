package org.wellspring.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.results.Timeline;
import org.wellspring.results.report.ReportPage;
import org.wellspring.results.report.StandaloneReport;
import org.wellspring.results.summary.ExhibitFiles;
import org.wellspring.results.summary.Row;
import org.wellspring.results.summary.StandaloneSummary;
import org.wellspring.results.summary.SummaryCsv;
import org.wellspring.results.vtk.MapSeries;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.SteppedModel;

/**
 * The results of a stand-alone model: the summary, the data of its exhibits, VTK and the report.
 */
final class StandaloneWriters implements CaseWriters {
  private final Standalone subject;
  private final StandaloneSummary summary;
  private final StandaloneReport page;
  private @Nullable SummaryCsv csv;
  private @Nullable ExhibitFiles files;
  private @Nullable MapSeries series;
  private double worstBalance;

  StandaloneWriters(Standalone subject) {
    this.subject = subject;
    summary = new StandaloneSummary(subject);
    page = new StandaloneReport(subject, summary.unitLabels());
  }

  @Override
  public void open(Path directory) throws IOException {
    csv = new SummaryCsv(directory, new Timeline(subject));
    csv.writeHeader(summary.names());
    files = new ExhibitFiles(directory, subject.units());
    series = subject.vtk() ? new MapSeries(directory, subject.units()) : null;
    if (subject.model() instanceof SteppedModel model) {
      show(0, model.initial());
    }
  }

  @Override
  public void write(Report report) throws IOException {
    write(report.time(), ((SteppedModel) subject.model()).results(report));
  }

  void write(double time, Results results) throws IOException {
    Row row = summary.row(time, results);
    Objects.requireNonNull(csv).write(row);
    page.add(row);
    worstBalance = Math.max(worstBalance, results.massBalanceError());
    show(time, results.exhibits());
  }

  /** The time is NaN for what belongs to none. */
  void show(double time, Exhibits exhibits) throws IOException {
    page.add(time, exhibits);
    Objects.requireNonNull(files).write(time, exhibits);
    if (series != null) {
      series.write(time, exhibits.maps());
    }
  }

  @Override
  public Map<String, String> units() {
    return summary.unitLabels();
  }

  @Override
  public double massBalanceError() {
    return worstBalance;
  }

  @Override
  public ReportPage page() {
    return page;
  }

  @Override
  public void close() throws IOException {
    if (csv != null) {
      csv.close();
    }
  }
}
