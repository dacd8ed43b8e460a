package org.wellspring.run;

import java.io.IOException;
import java.util.function.Consumer;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.ResultWriter;
import org.wellspring.results.Timeline;
import org.wellspring.results.eclipse.SummaryFiles;
import org.wellspring.results.summary.Column;
import org.wellspring.results.summary.Row;
import org.wellspring.results.summary.Summary;
import org.wellspring.results.summary.SummaryCsv;
import org.wellspring.scenario.Scenario;

/** Writes each row of the summary twice: to {@code summary.csv} and to Eclipse's summary files. */
final class SummaryWriter implements ResultWriter {
  private final Summary summary;
  private final Consumer<Row> observer;
  private final SummaryCsv csv;
  private final SummaryFiles binary;

  SummaryWriter(
      ResultFiles files,
      Scenario scenario,
      Summary summary,
      Timeline timeline,
      Consumer<Row> observer)
      throws IOException {
    this.summary = summary;
    this.observer = observer;
    csv = new SummaryCsv(files, timeline);
    try {
      csv.writeHeader(summary.columns().stream().map(Column::name).toList());
      binary = new SummaryFiles(files, scenario, summary.columns());
    } catch (IOException e) {
      csv.close();
      throw e;
    }
  }

  @Override
  public void write(Moment moment) throws IOException {
    Row row = summary.next(moment);
    observer.accept(row);
    csv.write(row);
    binary.write(row);
  }

  @Override
  public void keep(Memo memo, Moment last) {
    summary.keep(memo, last);
    binary.keep(memo);
  }

  @Override
  public void close() throws IOException {
    try (csv) {
      binary.close();
    }
  }
}
