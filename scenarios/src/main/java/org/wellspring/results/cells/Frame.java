package org.wellspring.results.cells;

import java.util.List;
import java.util.Map;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.WellReport;
import org.wellspring.results.Moment;
import org.wellspring.scenario.Scenario;

/**
 * What there is to draw at one time.
 *
 * @param step 0 at the start, and n at the end of the nth period
 * @param time seconds from the start
 * @param fields the participants' outputs by name; none at the start
 * @param wells in the order of the scenario's wells; none at the start
 */
public record Frame(
    int step,
    double time,
    ReservoirState state,
    Map<String, double[]> fields,
    List<WellReport> wells) {

  public static Frame initial(Scenario scenario) {
    return new Frame(0, 0, scenario.initial(), Map.of(), List.of());
  }

  public static Frame of(Moment moment) {
    return new Frame(
        moment.period() + 1, moment.time(), moment.state(), moment.fields(), moment.wells());
  }
}
