package org.wellspring.physics.well;

import java.util.Arrays;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Reservoir;

/**
 * A well's open connections, with the state of their cells. A connection that draws takes each
 * phase at its own mobility; one that gives passes the wellbore's mixture at the cell's total
 * mobility. Arrays of components hold three values a connection.
 */
final class Sandface {
  final WellSetting setting;
  final int count;

  /** The place of each connection's cell among all that the well ever touches. */
  final int[] entry;

  final double[] cellPressure;

  /** The wellbore's pressure at each connection, less that at the reference depth. */
  final double[] head;

  /** Reservoir volume rate per unit drawdown. */
  final double[] conductance;

  /** Surface rates per unit drawdown, where a connection draws and where it gives. */
  final double[] drawing;

  final double[] giving;

  /** Reservoir volume per surface volume of each phase, in the first connection's cell. */
  final double[] volumeFactor = new double[3];

  private final Reservoir reservoir;
  private final Attachments attachments;
  private final CellState state;
  private final Flash flash = new Flash();

  Sandface(Reservoir reservoir, Attachments attachments, WellSetting setting, int[] sortedCells) {
    this.reservoir = reservoir;
    this.attachments = attachments;
    this.setting = setting;
    state = new CellState(reservoir);
    count = setting.completions().size();
    entry = new int[count];
    for (int j = 0; j < count; j++) {
      entry[j] = Arrays.binarySearch(sortedCells, completion(j).cell());
    }
    cellPressure = new double[count];
    head = new double[count];
    conductance = new double[count];
    drawing = new double[3 * count];
    giving = new double[3 * count];
  }

  Completion completion(int j) {
    return setting.completions().get(j);
  }

  FluidRegion fluid() {
    return reservoir.fluid().of(completion(0).cell());
  }

  void loadPressure(double[] pressure) {
    for (int j = 0; j < count; j++) {
      cellPressure[j] = pressure[entry[j]];
    }
  }

  /** Takes the mobilities from the cells' amounts, at the loaded pressure. */
  void loadAmounts(Inputs in) {
    double[] amounts = in.get(Fields.ITERATE);
    state.viscosities = attachments.viscosities(in);
    if (reservoir.fluid().has(Phase.GAS)) {
      state.rsLimit = in.get(Fields.RS_LIMIT);
    }
    for (int j = count - 1; j >= 0; j--) {
      Completion completion = completion(j);
      state.load(completion.cell(), cellPressure[j], amounts, entry[j]);
      Flash phases = state.flash;
      double index = completion.index() * efficiency();
      double oil = index * state.oilMobility() * phases.oil.shrinkage;
      double gas = index * state.gasMobility() * phases.gas.shrinkage;
      drawing[3 * j] = index * state.waterMobility() * phases.water.shrinkage;
      drawing[3 * j + 1] = oil + phases.rv * gas;
      drawing[3 * j + 2] = gas + phases.rs * oil;
      conductance[j] = index * (state.waterMobility() + state.oilMobility() + state.gasMobility());
    }
    volumeFactor[0] = 1 / state.flash.water.shrinkage;
    volumeFactor[1] = 1 / state.flash.oil.shrinkage;
    volumeFactor[2] = reservoir.fluid().has(Phase.GAS) ? 1 / state.flash.gas.shrinkage : 0;
  }

  /** Sets what a giving connection passes, from the surface volumes in the wellbore's mixture. */
  void loadMixture(double[] mixture) {
    for (int j = 0; j < count; j++) {
      double volume = volumeOf(mixture, j, cellPressure[j]);
      for (int c = 0; c < 3; c++) {
        giving[3 * j + c] = volume > 0 ? conductance[j] * mixture[c] / volume : 0;
      }
    }
  }

  /** The volume that surface volumes take up at a pressure, with the fluid of connection j. */
  double volumeOf(double[] mixture, int j, double pressure) {
    FluidRegion fluid = reservoir.fluid().of(completion(j).cell());
    if (reservoir.fluid().has(Phase.GAS)) {
      flash.split(fluid, pressure, mixture[0], mixture[1], mixture[2], Double.POSITIVE_INFINITY);
    } else {
      flash.splitLiquids(fluid, pressure, mixture[0], mixture[1]);
    }
    return flash.volume();
  }

  /** The bottom-hole pressure at which connection j would be at rest. */
  double potential(int j) {
    return cellPressure[j] - head[j];
  }

  /** The share of the time that the well works. All flows here are means over both. */
  double efficiency() {
    return setting.efficiency().overall();
  }

  boolean injects() {
    return setting.control() instanceof WellControl.Injector;
  }

  /** Whether a connection may flow out of its cell, or else into it. */
  boolean allows(boolean draw) {
    return setting.crossFlow() || draw != injects();
  }

  /** Connection j's surface rate of a component out of its cell, per unit drawdown. */
  double coefficient(int j, int component, boolean draw) {
    return (draw ? drawing : giving)[3 * j + component];
  }

  /** The same for a weighted sum of the components. */
  double coefficient(int j, double[] weights, boolean draw) {
    double[] of = draw ? drawing : giving;
    return weights[0] * of[3 * j] + weights[1] * of[3 * j + 1] + weights[2] * of[3 * j + 2];
  }

  /** The drawdown of connection j, or zero where it may not flow that way. */
  double allowedDrawdown(int j, double bottomHolePressure) {
    double drawdown = potential(j) - bottomHolePressure;
    return allows(drawdown > 0) ? drawdown : 0;
  }
}
