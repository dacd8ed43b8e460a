package org.wellspring.run;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.results.Memo;
import org.wellspring.results.ResultFiles;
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
  private @Nullable ExhibitFiles exhibitFiles;
  private @Nullable MapSeries series;
  private double worstBalance;

  StandaloneWriters(Standalone subject) {
    this.subject = subject;
    summary = new StandaloneSummary(subject);
    page = new StandaloneReport(subject, summary.unitLabels());
  }

  @Override
  public void open(ResultFiles files) throws IOException {
    csv = new SummaryCsv(files, new Timeline(subject));
    csv.writeHeader(summary.names());
    exhibitFiles = new ExhibitFiles(files, subject.units());
    series = subject.vtk() ? new MapSeries(files, subject.units()) : null;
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
    Objects.requireNonNull(exhibitFiles).write(time, exhibits);
    if (series != null) {
      series.write(time, exhibits.maps());
    }
  }

  @Override
  public void keep(Memo memo) {
    worstBalance = memo.keep("balance", worstBalance);
    page.keep(memo.part("page"));
    Objects.requireNonNull(exhibitFiles).keep(memo.part("exhibits"));
    if (series != null) {
      series.keep(memo.part("vtk"));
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
