package org.wellspring.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Report;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.results.MassBalance;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.ResultWriter;
import org.wellspring.results.Timeline;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.cells.PluginFields;
import org.wellspring.results.eclipse.FieldFiles;
import org.wellspring.results.front.FrontCsv;
import org.wellspring.results.profile.ProfileCsv;
import org.wellspring.results.report.HtmlReport;
import org.wellspring.results.summary.Summary;
import org.wellspring.results.vtk.VtkSeries;
import org.wellspring.scenario.Scenario;

/** The results of a reservoir: the summary, Eclipse's files, VTK and the report. */
final class ReservoirWriters implements CaseWriters {
  /** Large fields that no writer reads. The rest of a report is held until the next, and saved. */
  private static final Set<String> UNREAD =
      Set.of(Fields.TOTAL_FLUX, Fields.ITERATE, Fields.START_AMOUNTS, Fields.OUTFLOW_CONTENT);

  private final Scenario scenario;
  private final MassBalance balance;
  private final Summary summary;
  private final CellProperties properties;
  private final List<ResultWriter> writers = new ArrayList<>();
  private @Nullable HtmlReport page;
  private @Nullable VtkSeries series;
  private @Nullable Report latest;

  ReservoirWriters(Scenario scenario, List<Member> members) {
    this.scenario = scenario;
    balance = new MassBalance(scenario.initial());
    summary = new Summary(scenario, members);
    properties = new CellProperties(scenario, PluginFields.of(scenario, members));
  }

  @Override
  public void open(ResultFiles files) throws IOException {
    Timeline timeline = new Timeline(scenario);
    writers.add(new SummaryWriter(files, scenario, summary, timeline, row -> page().add(row)));
    writers.add(new FieldFiles(files, scenario, timeline));
    if (!scenario.wells().isEmpty()) {
      writers.add(new ProfileCsv(files, scenario));
    }
    if (scenario.transport().tracksFronts()) {
      writers.add(new FrontCsv(files, scenario));
    }
    if (scenario.output().vtk()) {
      series = new VtkSeries(files, scenario, properties);
      series.write(Frame.initial(scenario));
    }
  }

  @Override
  public void write(Report whole) throws IOException {
    Map<String, double[]> fields = new LinkedHashMap<>(whole.fields());
    fields.keySet().removeAll(UNREAD);
    Report report = new Report(whole.period(), whole.time(), fields);
    Moment moment = Moment.of(scenario, report);
    for (ResultWriter writer : writers) {
      writer.write(moment);
    }
    Frame frame = Frame.of(moment);
    page().add(frame);
    if (series != null) {
      series.write(frame);
    }
    balance.audit(moment);
    balance.auditTracers(scenario, moment);
    latest = report;
  }

  @Override
  public void keep(Memo memo) throws IOException {
    latest = memo.keepIfAny("latest", latest, Report.class);
    Moment last = latest == null ? Moment.start(scenario) : Moment.of(scenario, latest);
    for (ResultWriter writer : writers) {
      writer.keep(memo.part(writer.getClass().getSimpleName()), last);
    }
    page().keep(memo.part("page"), Frame.of(last));
    balance.keep(memo);
  }

  @Override
  public Map<String, String> units() {
    return summary.unitLabels();
  }

  @Override
  public double massBalanceError() {
    return balance.error();
  }

  /** Begun when first needed, which is beside the solves and not before them. */
  @Override
  public HtmlReport page() {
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
