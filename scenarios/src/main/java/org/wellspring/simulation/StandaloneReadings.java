package org.wellspring.simulation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.results.summary.StandaloneSummary;
import org.wellspring.scenario.Standalone;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.SteppedModel;

/** What a stand-alone model shows: its summary, and the fields of its map. */
final class StandaloneReadings implements Readings {
  private final SteppedModel model;
  private final StandaloneSummary summary;
  private double[] row = {};
  private Exhibits shown;

  StandaloneReadings(Standalone subject) {
    model = (SteppedModel) subject.model();
    summary = new StandaloneSummary(subject);
    shown = model.initial();
  }

  @Override
  public void take(Report latest) {
    Results results = model.results(latest);
    row = summary.row(latest.time(), results).values();
    shown = results.exhibits();
  }

  @Override
  public List<String> fieldNames() {
    return List.copyOf(MapFields.of(shown).keySet());
  }

  @Override
  public Field field(String name) {
    Map<String, Field> fields = MapFields.of(shown);
    return Objects.requireNonNull(fields.get(Names.require("field", name, fields.keySet())));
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
