package org.wellspring.results.summary;

import java.util.List;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.WellSetting;
import org.wellspring.scenario.Si;

/**
 * What a producer draws from its cells, phase by phase, rebuilt from the state at a report time.
 * Each connection takes index x mobility x drawdown, under the head of what flows up the well.
 */
final class Inflow {
  static final Inflow NONE = new Inflow(new Streams(), new Streams());

  private static final int HEAD_PASSES = 4;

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

    /** The gas in solution out of given surface rates, at the mean Rs and Rv of these streams. */
    double dissolvedIn(double oilRate, double gasRate) {
      return freeGas > 0 ? carried(rs(), rv(), oilRate, gasRate) : gasRate;
    }

    /** The same for the vaporised oil. */
    double vaporisedIn(double oilRate, double gasRate) {
      return freeOil > 0 ? carried(rv(), rs(), gasRate, oilRate) : oilRate;
    }

    private double rs() {
      return Measure.ratio(dissolvedGas, freeOil);
    }

    private double rv() {
      return Measure.ratio(vaporisedOil, freeGas);
    }

    // With phase rates O and G, oil = O + rv G and gas = G + rs O; this is rs O, or its mirror.
    private static double carried(double ratio, double converse, double carrier, double load) {
      double phase = Measure.ratio(carrier - converse * load, 1 - ratio * converse);
      return Math.max(0, Math.min(ratio * phase, load));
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
  final Streams actual;

  /** At its pressure limit. */
  final Streams potential;

  private Inflow(Streams actual, Streams potential) {
    this.actual = actual;
    this.potential = potential;
  }

  static Inflow of(ReservoirState state, WellSetting setting, double pressure) {
    List<Completion> completions = setting.completions();
    double[] head = new double[completions.size()];
    double[] density = new double[completions.size()];
    CellState cursor = state.cursor();
    for (int pass = 0; pass < HEAD_PASSES; pass++) {
      // Above each connection flows all that enters there and beyond. The first pass has no head
      // yet, so it takes the same drawdown everywhere.
      Streams passing = new Streams();
      for (int j = head.length - 1; j >= 0; j--) {
        int cell = completions.get(j).cell();
        double drawdown =
            pass == 0 ? 1 : state.pressure()[completions.get(j).sensed()] - head[j] - pressure;
        passing.draw(state.read(cell, cursor), completions.get(j).index(), drawdown);
        double found = density(state.reservoir().fluid().of(cell), passing, pressure + head[j]);
        density[j] = found > 0 ? found : density[j];
      }
      for (int j = 0; j < head.length; j++) {
        double above = j == 0 ? setting.referenceDepth() : completions.get(j - 1).depth();
        double weight = density[j] * state.reservoir().gravity();
        head[j] = (j == 0 ? 0 : head[j - 1]) + weight * (completions.get(j).depth() - above);
      }
    }
    Inflow inflow = new Inflow(new Streams(), new Streams());
    for (int j = 0; j < head.length; j++) {
      Completion completion = completions.get(j);
      double atRest = state.pressure()[completion.sensed()] - head[j];
      state.read(completion.cell(), cursor);
      inflow.actual.draw(cursor, completion.index(), atRest - pressure);
      inflow.potential.draw(cursor, completion.index(), atRest - setting.control().pressureLimit());
    }
    return inflow;
  }

  private static double density(FluidRegion fluid, Streams mixture, double pressure) {
    double local = Math.max(pressure, Si.ATMOSPHERE);
    Flash flash = new Flash();
    if (mixture.gas() > 0) {
      flash.split(
          fluid, local, mixture.water, mixture.oil(), mixture.gas(), Double.POSITIVE_INFINITY);
    } else {
      flash.splitLiquids(fluid, local, mixture.water, mixture.oil());
    }
    double mass =
        mixture.water * fluid.waterDensity()
            + mixture.oil() * fluid.oilDensity()
            + mixture.gas() * fluid.gasDensity();
    return Measure.ratio(mass, flash.volume());
  }
}
