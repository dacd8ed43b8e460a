package org.wellspring.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wellspring.coupling.plan.Report;
import org.wellspring.physics.boundary.BoundaryReport;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Well;
import org.wellspring.physics.well.WellReport;
import org.wellspring.scenario.Scenario;

/**
 * The reservoir and its wells at a report time.
 *
 * @param period the index of the period that ends here
 * @param time seconds from the start
 * @param wells in the order of the scenario's wells
 * @param boundaries in the order of its boundaries
 * @param fields every field that a participant writes, by name
 */
public record Moment(
    int period,
    double time,
    ReservoirState state,
    List<WellReport> wells,
    List<BoundaryReport> boundaries,
    Map<String, double[]> fields) {
  /** A moment of a case without boundaries or plug-ins. */
  public Moment(int period, double time, ReservoirState state, List<WellReport> wells) {
    this(period, time, state, wells, List.of(), Map.of());
  }

  /** Before the first report, when no well has one. */
  public static Moment start(Scenario scenario) {
    return new Moment(-1, 0, scenario.initial(), List.of());
  }

  /** Reads the fields of a report. */
  public static Moment of(Scenario scenario, Report report) {
    List<WellReport> wells = new ArrayList<>();
    for (Well well : scenario.wells()) {
      wells.add(WellReport.of(report.field(WellReport.fieldOf(well.name()))));
    }
    ReservoirState state =
        new ReservoirState(
            scenario.reservoir(),
            report.field(Fields.PRESSURE),
            report.field(Fields.AMOUNTS),
            report.fields().getOrDefault(Fields.RS_LIMIT, new double[0]));
    List<BoundaryReport> boundaries =
        scenario.boundaries().stream()
            .map(side -> BoundaryReport.of(side.name(), report::field))
            .toList();
    return new Moment(report.period(), report.time(), state, wells, boundaries, report.fields());
  }
}
