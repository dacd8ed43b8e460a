package org.wellspring.simulation;

import java.util.List;
import java.util.Map;
import org.wellspring.coupling.plan.Report;
import org.wellspring.results.summary.StandaloneSummary;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.SteppedModel;

/** What a stand-alone model shows: its summary. */
final class StandaloneReadings implements Readings {
  private final SteppedModel model;
  private final StandaloneSummary summary;
  private double[] row = {};

  StandaloneReadings(Standalone subject) {
    model = (SteppedModel) subject.model();
    summary = new StandaloneSummary(subject);
  }

  @Override
  public void take(Report latest) {
    row = summary.row(latest.time(), model.results(latest)).values();
  }

  @Override
  public List<String> fieldNames() {
    return List.of();
  }

  @Override
  public Field field(String name) {
    throw new IllegalArgumentException(
        "there is no field "
            + name
            + " on a reservoir's grid, as the case is a stand-alone model. Run it into a directory with 'vtk: true' for its fields");
  }

  @Override
  public WellState well(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public Map<String, String> unitLabels() {
    return summary.unitLabels();
  }

  @Override
  public double[] row() {
    return row;
  }
}
