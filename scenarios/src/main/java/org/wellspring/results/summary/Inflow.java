package org.wellspring.results.summary;

import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.WellReport;
import org.wellspring.physics.well.WellSetting;

/**
 * What a producer draws from its cells, phase by phase, rebuilt from the state at a report time.
 * Each connection takes index x mobility x drawdown, under the head of the produced mixture.
 */
final class Inflow {
  static final Inflow NONE = new Inflow();

  /** Surface rates of the phases, and of what each carries of the other, in m3/s. */
  static final class Streams {
    double water;
    double freeOil;
    double freeGas;
    double dissolvedGas;
    double vaporisedOil;

    double oil() {
      return freeOil + vaporisedOil;
    }

    double gas() {
      return freeGas + dissolvedGas;
    }

    private void draw(CellState cell, double index, double drawdown) {
      Flash flash = cell.flash;
      double push = index * Math.max(drawdown, 0);
      double liquid = push * cell.oilMobility() * flash.oil.shrinkage;
      double vapour = push * cell.gasMobility() * flash.gas.shrinkage;
      water += push * cell.waterMobility() * flash.water.shrinkage;
      freeOil += liquid;
      freeGas += vapour;
      dissolvedGas += flash.rs * liquid;
      vaporisedOil += flash.rv * vapour;
    }
  }

  /** At the bottom-hole pressure that the well has. */
  final Streams actual = new Streams();

  /** At its pressure limit. */
  final Streams potential = new Streams();

  private Inflow() {}

  static Inflow of(ReservoirState state, WellSetting setting, WellReport report) {
    Inflow inflow = new Inflow();
    CellState cursor = state.cursor();
    double depth = setting.referenceDepth();
    double head = 0;
    for (Completion completion : setting.completions()) {
      FluidRegion fluid = state.reservoir().fluid().of(completion.cell());
      double density = density(fluid, report, report.bottomHolePressure() + head);
      head += density * state.reservoir().gravity() * (completion.depth() - depth);
      depth = completion.depth();
      double atRest = state.pressure()[completion.cell()] - head;
      state.read(completion.cell(), cursor);
      inflow.actual.draw(cursor, completion.index(), atRest - report.bottomHolePressure());
      inflow.potential.draw(cursor, completion.index(), atRest - setting.control().pressureLimit());
    }
    return inflow;
  }

  private static double density(FluidRegion fluid, WellReport report, double pressure) {
    double water = Math.max(report.productionRates()[Phase.WATER.ordinal()], 0);
    double oil = Math.max(report.productionRates()[Phase.OIL.ordinal()], 0);
    double gas = Math.max(report.productionRates()[Phase.GAS.ordinal()], 0);
    Flash flash = new Flash();
    if (gas > 0) {
      flash.split(fluid, pressure, water, oil, gas, Double.POSITIVE_INFINITY);
    } else {
      flash.splitLiquids(fluid, pressure, water, oil);
    }
    double mass =
        water * fluid.waterDensity() + oil * fluid.oilDensity() + gas * fluid.gasDensity();
    return Measure.ratio(mass, flash.volume());
  }
}
