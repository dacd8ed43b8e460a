package org.wellspring.results.eclipse;

import java.io.Closeable;
import java.io.IOException;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.results.Mixing;
import org.wellspring.results.ResultFiles;
import org.wellspring.results.Timeline;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.UnitSystem;

/** The UNRST file: fields and wells at chosen report times. */
final class RestartFile implements Closeable {
  private final Scenario scenario;
  private final Timeline timeline;
  private final ArrayFile file;

  RestartFile(ResultFiles files, Scenario scenario, Timeline timeline) throws IOException {
    this.scenario = scenario;
    this.timeline = timeline;
    file = new ArrayFile(files, scenario.name(), Extension.UNRST);
  }

  /** Appends a report step. Step 0 is the initial state, and step n ends the nth period. */
  void write(int step, ReservoirState state, CellOrder order) throws IOException {
    double time = timeline.startOf(step);
    WellArrays wells = new WellArrays(scenario, timeline.startOf(Math.max(0, step - 1)));
    int[] header = Headers.integers(scenario, step, timeline.dateAt(time));
    wells.describe(header);
    file.integers("SEQNUM", step);
    Headers.write(file, scenario, header, time);
    wells.write(file);
    file.message("STARTSOL");
    writeFields(state, order);
    file.message("ENDSOL");
    file.flush();
  }

  private void writeFields(ReservoirState state, CellOrder order) throws IOException {
    Fluid fluid = scenario.reservoir().fluid();
    UnitSystem units = scenario.units();
    int cells = state.pressure().length;
    int gasCells = fluid.has(Phase.GAS) ? cells : 0;
    double[] water = new double[cells];
    double[] gas = new double[gasCells];
    double[] rs = new double[gasCells];
    double[] rv = new double[gasCells];
    CellState cursor = state.cursor();
    for (int cell = 0; cell < cells; cell++) {
      water[cell] = state.read(cell, cursor).waterSaturation;
      if (gasCells > 0) {
        gas[cell] = cursor.gasSaturation;
        rs[cell] = cursor.flash.rs;
        rv[cell] = cursor.flash.rv;
      }
    }
    file.reals("PRESSURE", order.ofActive(state.pressure(), Quantity.PRESSURE.unit(units)));
    if (fluid.has(Phase.WATER)) {
      file.reals("SWAT", order.ofActive(water, 1));
    }
    if (fluid.has(Phase.GAS)) {
      file.reals("SGAS", order.ofActive(gas, 1));
    }
    Mixing mixing = Mixing.of(fluid);
    if (mixing.dissolvedGas()) {
      file.reals("RS", order.ofActive(rs, Quantity.GAS_LIQUID_RATIO.unit(units)));
    }
    if (mixing.vaporisedOil()) {
      file.reals("RV", order.ofActive(rv, Quantity.LIQUID_GAS_RATIO.unit(units)));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
