package org.wellspring.results.summary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.wellspring.coupling.plan.Member;
import org.wellspring.results.Memo;
import org.wellspring.results.Moment;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** Computes the summary of one run, row by row. */
public final class Summary {
  private final UnitSystem units;
  private final Selection selection;
  private final Tally tally;
  private final OwnColumns own;
  private final List<Column> columns;

  /** The summary without the columns of plug-ins. */
  public Summary(Scenario scenario) {
    this(scenario, List.of());
  }

  /** The summary of a run by these members. */
  public Summary(Scenario scenario, List<Member> members) {
    units = scenario.units();
    selection = new Selection(scenario);
    tally = new Tally(scenario);
    own = new OwnColumns(scenario, members, selection.columns());
    columns = Stream.concat(selection.columns().stream(), own.columns().stream()).toList();
  }

  public List<Column> columns() {
    return columns;
  }

  /** The unit of each column of {@code summary.csv} by name, in order. */
  public Map<String, String> unitLabels() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("TIME", Unit.TIME.label(units));
    labels.put("DATE", "");
    for (Column column : columns()) {
      labels.put(column.name(), column.unitLabel(units));
    }
    return labels;
  }

  /** Keeps the totals so far. */
  public void keep(Memo memo, Moment last) {
    tally.keep(memo, last);
  }

  /** The row of the next report time. */
  public Row next(Moment moment) {
    tally.advance(moment);
    return new Row(
        moment.time(),
        Unit.TIME.fromSi(moment.time(), units),
        DoubleStream.concat(DoubleStream.of(selection.evaluate(tally, units)), own.evaluate(moment))
            .toArray());
  }
}
