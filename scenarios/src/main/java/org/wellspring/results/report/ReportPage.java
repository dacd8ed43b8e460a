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
import org.wellspring.exhibit.Exhibits;
import org.wellspring.results.Memo;
import org.wellspring.results.RunRecord;
import org.wellspring.results.Timeline;
import org.wellspring.results.summary.Row;
import org.wellspring.scenario.Case;

/**
 * What the report of any case gathers, within a fixed budget of memory, for {@code report.html}.
 */
public abstract class ReportPage {
  public static final String FILE = "report.html";

  private final Case subject;
  private final Curves curves;
  private final Effort effort;
  private final Gallery gallery;

  /** The units are those of each column of the summary by name, in order. */
  ReportPage(Case subject, Map<String, String> units) {
    this.subject = subject;
    List<Map.Entry<String, String>> columns = new ArrayList<>(units.entrySet());
    // TIME and DATE come first, and are not among a row's values.
    curves = new Curves(columns.subList(2, columns.size()));
    effort = new Effort(subject.resultUnits().seconds());
    gallery = new Gallery(subject.resultUnits());
  }

  public void add(Attempt attempt) {
    effort.add(attempt);
  }

  public void add(Row row) {
    curves.add(row);
  }

  /** Adds the exhibits of a time in seconds, which is NaN if they belong to none. */
  public void add(double time, Exhibits exhibits) {
    gallery.add(time, exhibits);
  }

  public void keep(Memo memo) {
    curves.keep(memo.part("curves"));
    effort.keep(memo.part("effort"));
    gallery.keep(memo.part("gallery"));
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
    Timeline timeline = new Timeline(subject);
    RunResult result = run.result();
    out.json.writeStartObject();
    out.label("name", run.name());
    out.label("title", subject.title());
    if (result.failure().isPresent()) {
      out.json.writeStringField(
          "failure", PageData.clip(result.failure().get(), Budget.MESSAGE_CHARS));
    }
    out.label("lengthUnit", subject.resultUnits().length());
    out.label("start", timeline.describe(0));
    out.label("end", timeline.describe(timeline.end()));
    out.number("periods", subject.periods().size());
    out.number("reports", run.reports());
    out.json.writeNumberField("steps", result.steps());
    out.json.writeNumberField("rejectedSteps", result.rejectedSteps());
    out.json.writeNumberField("couplingIterations", result.couplingIterations());
    out.json.writeNumberField("linearIterations", result.linearIterations());
    out.number("wallSeconds", run.wallSeconds());
    out.number("massBalanceError", run.massBalanceError());
    curves.write(out);
    effort.write(out, result);
    gallery.write(out);
    writeOwn(out, timeline);
    out.json.writeEndObject();
  }

  /** Writes the name of the unit of time, and what only this kind of case has. */
  abstract void writeOwn(PageData out, Timeline timeline) throws IOException;
}
