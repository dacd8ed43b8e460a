package org.wellspring.results.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.results.Moment;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** Computes the summary of one run, row by row. */
public final class Summary {
  private final UnitSystem units;
  private final Selection selection;
  private final Tally tally;

  public Summary(Scenario scenario) {
    units = scenario.units();
    selection = new Selection(scenario);
    tally = new Tally(scenario);
  }

  public List<Column> columns() {
    return selection.columns();
  }

  /** The unit of each column of {@code summary.csv} by name, in order. */
  public Map<String, String> unitLabels() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("TIME", Unit.TIME.label(units));
    labels.put("DATE", "");
    for (Column column : columns()) {
      labels.put(column.name(), column.unit().label(units));
    }
    return labels;
  }

  /** The row of the next report time. */
  public Row next(Moment moment) {
    tally.advance(moment);
    return new Row(
        moment.time(), Unit.TIME.fromSi(moment.time(), units), selection.evaluate(tally, units));
  }
}
