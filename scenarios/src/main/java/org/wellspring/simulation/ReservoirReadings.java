package org.wellspring.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Port;
import org.wellspring.physics.geometry.GridViews;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.reservoir.CellField;
import org.wellspring.physics.well.WellReport;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.results.Moment;
import org.wellspring.results.cells.PluginFields;
import org.wellspring.results.summary.Summary;
import org.wellspring.scenario.Scenario;

/** What a reservoir shows at the last time that it reached. */
final class ReservoirReadings implements Readings {
  private final Scenario scenario;
  private final Summary summary;

  private final Map<String, Supplier<Field>> fields = new LinkedHashMap<>();
  private Moment moment;
  private @Nullable Report report;
  private double[] row = {};

  ReservoirReadings(Scenario scenario, Plan plan) {
    this.scenario = scenario;
    summary = new Summary(scenario, plan.members());

    WellReport idle = WellReport.of(new double[WellReport.SIZE]);
    moment =
        new Moment(-1, 0, scenario.initial(), Collections.nCopies(scenario.wells().size(), idle));
    Grid grid = scenario.reservoir().grid();
    GridView view = GridViews.of(scenario.geometry(), scenario.rock(), grid);
    offer(ReservoirPorts.pressure(view), () -> moment.state().pressure());
    for (CellField field : CellField.all(view, scenario.reservoir().fluid().components())) {
      offer(field.port(), () -> field.values().apply(moment.state()));
    }
    for (Port port : PluginFields.of(scenario, plan.members())) {
      offer(port, () -> afterFirstStep(port.name()).field(port.name()));
    }
  }

  private void offer(Port port, Supplier<double[]> values) {
    fields.put(
        port.name(), () -> new Field(scenario.reservoir().grid(), port.unit(), values.get()));
  }

  @Override
  public void take(Report latest) {
    report = latest;
    moment = Moment.of(scenario, latest);
    row = summary.next(moment).values();
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(fields.keySet());
  }

  @Override
  public Field field(String name) {
    return Objects.requireNonNull(fields.get(Names.require("field", name, fields.keySet()))).get();
  }

  @Override
  public WellState well(int index) {
    return new WellState(moment.wells().get(index));
  }

  @Override
  public Map<String, String> unitLabels() {
    return summary.unitLabels();
  }

  @Override
  public double[] row() {
    return row;
  }

  private Report afterFirstStep(String wanted) {
    if (report == null) {
      throw Readings.tooEarly(wanted);
    }
    return report;
  }
}
