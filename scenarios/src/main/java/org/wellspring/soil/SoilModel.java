package org.wellspring.soil;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.Member;
import org.wellspring.coupling.plan.Period;
import org.wellspring.coupling.plan.Plan;
import org.wellspring.coupling.plan.Report;
import org.wellspring.exhibit.Exhibits;
import org.wellspring.exhibit.Variable;
import org.wellspring.participant.Workers;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilField;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.standalone.Results;
import org.wellspring.standalone.SteppedModel;

/** A soil with the method that solves it. */
public final class SoilModel implements SteppedModel {
  private static final String MEMBER = "soil";

  private final Soil soil;
  private final SoilMethod method;
  private final List<Period> periods;
  private final Report start;
  private final SoilSummary summary;
  private final SoilPictures pictures;

  public SoilModel(Soil soil, SoilMethod method, List<Period> periods) {
    this.soil = soil;
    this.method = method;
    this.periods = List.copyOf(periods);
    Map<String, double[]> fields = new HashMap<>();
    method.solver(soil, Workers.SERIAL).publish(fields::put);
    start = new Report(-1, 0, fields);
    MethodView view = MethodView.of(soil.domain(), method);
    summary = new SoilSummary(soil, start.field(SoilField.STORAGE.port()), view.columns());
    pictures = new SoilPictures(soil, view);
  }

  @Override
  public String describe() {
    return soil.domain().cells()
        + " cells of soil in "
        + (soil.continua() == 1 ? "one continuum" : "two continua");
  }

  @Override
  public List<Variable> columns() {
    return summary.variables();
  }

  @Override
  public List<Period> periods() {
    return periods;
  }

  @Override
  public Plan plan(Workers workers, List<Period> spans, CouplingSettings settings) {
    Member member = new Member(MEMBER, "soil", method.solver(soil, workers));
    return new Plan(
        List.of(member), List.of(List.of(MEMBER)), List.of(), List.of(), spans, settings);
  }

  @Override
  public Exhibits initial() {
    return pictures.of(start);
  }

  @Override
  public Results results(Report report) {
    return new Results(summary.row(report), summary.massBalanceError(report), pictures.of(report));
  }
}
