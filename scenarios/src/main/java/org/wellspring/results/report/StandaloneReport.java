package org.wellspring.results.report;

import java.io.IOException;
import java.util.Map;
import org.wellspring.exhibit.Variable;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Standalone;

/** The report of a stand-alone model. */
public final class StandaloneReport extends ReportPage {
  private final Standalone subject;

  /** The units are those of each column of the summary by name, in order. */
  public StandaloneReport(Standalone subject, Map<String, String> units) {
    super(subject, units);
    this.subject = subject;
  }

  @Override
  void writeOwn(PageData out, Timeline timeline) throws IOException {
    out.label("timeUnit", subject.units().time());
    out.label("model", subject.model().describe());
    out.json.writeArrayFieldStart("labels");
    for (Variable column : subject.model().columns()) {
      out.json.writeStartObject();
      out.label("name", column.name());
      out.label("label", column.label());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
  }
}
