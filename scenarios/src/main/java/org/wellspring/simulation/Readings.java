package org.wellspring.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.coupling.plan.Report;

/** What a simulation shows at the last time that it reached. */
interface Readings {
  void take(Report latest);

  List<String> fieldNames();

  Field field(String name);

  WellState well(int index);

  /** The unit of each column of the summary by name, in order, with TIME and DATE. */
  Map<String, String> unitLabels();

  /** The summary's values after TIME and DATE; none before the first step. */
  double[] row();

  default List<String> summaryNames() {
    return unitLabels().keySet().stream().skip(2).toList();
  }

  default double summary(String name) {
    List<String> names = summaryNames();
    int column = names.indexOf(Names.require("summary column", name, names));
    if (row().length == 0) {
      throw tooEarly(name);
    }
    return row()[column];
  }

  default String summaryUnit(String name) {
    return Objects.requireNonNull(
        unitLabels().get(Names.require("summary column", name, summaryNames())));
  }

  static IllegalStateException tooEarly(String wanted) {
    return new IllegalStateException(wanted + " has no value before the first step");
  }
}
