package org.wellspring.wiring;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Workers;
import org.wellspring.physics.reservoir.CellField;
import org.wellspring.physics.well.Well;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.scenario.Scenario;

/**
 * What every extension is told of the reservoir, however that is divided.
 *
 * @param initial the fields of the cells at the start, by the names of their ports
 */
record Surroundings(GridView grid, List<String> wells, Map<String, double[]> initial) {
  static Surroundings of(Scenario scenario, GridView grid) {
    Map<String, double[]> initial = new TreeMap<>();
    initial.put(ReservoirPorts.pressure(grid).name(), scenario.initial().pressure());
    for (CellField field : CellField.all(grid, scenario.reservoir().fluid().components())) {
      initial.put(field.port().name(), field.values().apply(scenario.initial()));
    }
    return new Surroundings(grid, scenario.wells().stream().map(Well::name).toList(), initial);
  }

  Setup setup(String name, Parameters parameters, Workers workers) {
    return new Given(name, parameters, grid, wells, initial, workers);
  }

  private record Given(
      String name,
      Parameters parameters,
      GridView grid,
      List<String> wells,
      Map<String, double[]> fields,
      Workers workers)
      implements Setup {
    @Override
    public double[] initial(String field) {
      double[] values = fields.get(field);
      if (values == null) {
        throw new IllegalArgumentException(
            "the reservoir has no field of cells named '" + field + "'");
      }
      return values;
    }
  }
}
