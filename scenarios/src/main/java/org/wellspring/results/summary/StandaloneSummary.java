package org.wellspring.results.summary;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.exhibit.ResultUnits;
import org.wellspring.exhibit.Variable;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Results;

/** The summary of a stand-alone model, in the units that the user chose. */
public final class StandaloneSummary {
  private final List<Variable> columns;
  private final ResultUnits units;

  public StandaloneSummary(Standalone subject) {
    columns = subject.model().columns();
    units = subject.units();
  }

  /** Without TIME and DATE. */
  public List<String> names() {
    return columns.stream().map(Variable::name).toList();
  }

  /** The unit of each column by name, in order, with TIME and DATE. */
  public Map<String, String> unitLabels() {
    Map<String, String> labels = new LinkedHashMap<>();
    labels.put("TIME", units.time());
    labels.put("DATE", "");
    for (Variable column : columns) {
      if (labels.put(column.name(), units.label(column.dimension())) != null) {
        throw new IllegalStateException("two columns are named " + column.name());
      }
    }
    return labels;
  }

  public Row row(double time, Results results) {
    double[] values = new double[columns.size()];
    if (results.row().length != values.length) {
      throw new IllegalStateException(results.row().length + " values for the columns " + names());
    }
    Arrays.setAll(values, at -> results.row()[at] / units.size(columns.get(at).dimension()));
    return new Row(time, time / units.seconds(), values);
  }
}
