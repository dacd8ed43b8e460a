package org.wellspring.results.report;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wellspring.coupling.plan.Attempt;
import org.wellspring.coupling.plan.RunResult;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.results.cells.CellProperties;
import org.wellspring.results.cells.Frame;
import org.wellspring.results.summary.Row;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;

/** Gathers a run within a fixed budget of memory, and writes it as {@code report.html}. */
public final class HtmlReport {
  public static final String FILE = "report.html";

  private final Scenario scenario;
  private final Curves curves;
  private final Maps maps;
  private final Effort effort;

  /**
   * Starts a report.
   *
   * @param units the unit of each column of the summary by name, in order
   */
  public HtmlReport(Scenario scenario, Map<String, String> units, CellProperties properties) {
    this.scenario = scenario;
    List<Map.Entry<String, String>> columns = new ArrayList<>(units.entrySet());
    // TIME and DATE come first, and are not among a row's values.
    curves = new Curves(columns.subList(2, columns.size()));
    maps = new Maps(scenario, properties);
    effort = new Effort(Quantity.TIME.unit(scenario.units()));
  }

  public void add(Attempt attempt) {
    effort.add(attempt);
  }

  public void add(Row row) {
    curves.add(row);
  }

  public void add(Frame frame) {
    maps.add(frame);
  }

  /** Writes the file whole or not at all. */
  public void write(Path directory, RunRecord run) throws IOException {
    Path draft = directory.resolve(FILE + ".part");
    try {
      try (OutputStream out = new BufferedOutputStream(new FileOutputStream(draft.toFile()))) {
        Template.write(out, data -> write(data, run));
      }
      Files.move(draft, directory.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void write(PageData out, RunRecord run) throws IOException {
    Timeline timeline = new Timeline(scenario);
    RunResult result = run.result();
    out.json.writeStartObject();
    out.label("name", run.name());
    out.label("title", scenario.title());
    if (result.failure().isPresent()) {
      out.json.writeStringField(
          "failure", PageData.clip(result.failure().get(), Budget.MESSAGE_CHARS));
    }
    out.label("timeUnit", Unit.TIME.label(scenario.units()));
    out.label(
        "lengthUnit",
        switch (scenario.units()) {
          case METRIC -> "m";
          case FIELD -> "ft";
          case LAB -> "cm";
        });
    out.label("start", timeline.label(0));
    out.label("end", timeline.label(timeline.end()));
    out.number("cells", scenario.reservoir().grid().cellCount());
    out.number("wells", scenario.wells().size());
    out.number("periods", scenario.periods().size());
    out.number("reports", run.reports());
    out.json.writeNumberField("steps", result.steps());
    out.json.writeNumberField("rejectedSteps", result.rejectedSteps());
    out.json.writeNumberField("couplingIterations", result.couplingIterations());
    out.json.writeNumberField("linearIterations", result.linearIterations());
    out.number("wallSeconds", run.wallSeconds());
    out.number("massBalanceError", run.massBalanceError());
    curves.write(out);
    effort.write(out, result);
    maps.write(out, timeline);
    out.json.writeEndObject();
  }
}
