package org.wellspring.study.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wellspring.exhibit.Dimension;
import org.wellspring.exhibit.Variable;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellReport;
import org.wellspring.results.Moment;
import org.wellspring.results.summary.Unit;
import org.wellspring.scenario.Scenario;
import org.wellspring.study.ReservoirMesh;

/** The fluids themselves: saturations, the water cut and the oil produced. */
public record WaterFront(Scenario model) implements Front {
  private static final Variable GAS = new Variable("SGAS", "Gas saturation", Dimension.NONE);
  private static final int WATER = Phase.WATER.ordinal();
  private static final int OIL = Phase.OIL.ordinal();

  @Override
  public List<Variable> fields() {
    return model.reservoir().fluid().has(Phase.GAS)
        ? List.of(ReservoirMesh.WATER, GAS)
        : List.of(ReservoirMesh.WATER);
  }

  @Override
  public double[] field(int which, Moment moment) {
    return ReservoirMesh.saturation(moment.state(), which == 0 ? Phase.WATER : Phase.GAS);
  }

  @Override
  public Variable signal() {
    return new Variable("WATER_CUT", "Water cut", Dimension.NONE);
  }

  @Override
  public double[] signals(Moment moment) {
    List<double[]> wells = moment.wells().stream().map(WellReport::productionRates).toList();
    double[] all = new double[2];
    Stream.concat(wells.stream(), moment.boundaries().stream().map(side -> side.out().rates()))
        .forEach(rates -> Arrays.setAll(all, phase -> all[phase] + rates[phase]));
    return Stream.concat(Stream.of(all), wells.stream())
        .mapToDouble(rates -> rates[WATER] > 0 ? rates[WATER] / (rates[WATER] + rates[OIL]) : 0)
        .toArray();
  }

  @Override
  public double fullSignal(Moment moment) {
    return 1;
  }

  @Override
  public Variable recovery() {
    return new Variable(
        "OIL_TOTAL", "Oil produced", Entrant.dimension(Unit.LIQUID_VOLUME, model.units()));
  }

  @Override
  public double recovered(Moment moment) {
    return moment.wells().stream().mapToDouble(well -> well.produced()[OIL]).sum()
        + moment.boundaries().stream().mapToDouble(side -> side.out().totals()[OIL]).sum();
  }

  @Override
  public double massError(Moment moment, double ofRun) {
    return ofRun;
  }
}
