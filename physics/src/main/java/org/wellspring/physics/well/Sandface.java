package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.stream.IntStream;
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

  /**
   * Each connection's place among the well's entries, and that of its sensed cell among the probes.
   */
  final int[] entry;

  final int[] probe;

  /** The first connection of each piece of the well, whose inflow may be spread over several. */
  final int[] pieceStart;

  final double[] cellPressure;
  final double[] probePressure;

  /** The surface rates at which the wellbore gains fluid. */
  final double[] storing = new double[3];

  /** The weight of the fluid at the reference depth, in Pa/m. */
  double topGradient;

  /** The wellbore's pressure at each connection, less that at the reference depth. */
  final double[] head;

  /** Reservoir volume rate per unit drawdown. */
  final double[] conductance;

  /** Surface rates per unit drawdown, where a connection draws and where it gives. */
  final double[] drawing;

  final double[] giving;

  /** Reservoir volume per surface volume of each phase, in the first connection's cell. */
  final double[] volumeFactor = new double[3];

  /** The rock's pressure at each connection's depth, less that at the centre of the sensed cell. */
  private final double[] rockHead;

  private final int[] probes;
  private final Reservoir reservoir;
  private final Attachments attachments;
  private final CellState state;
  private final Flash flash = new Flash();

  Sandface(Reservoir reservoir, Attachments attachments, WellSetting setting, Entries entries) {
    this.reservoir = reservoir;
    this.attachments = attachments;
    this.setting = setting;
    state = new CellState(reservoir);
    count = setting.completions().size();
    entry = new int[count];
    probe = new int[count];
    probes = entries.probes();
    int[] taken = new int[entries.count()];
    for (int j = 0; j < count; j++) {
      int first = entries.first(completion(j).cell());
      entry[j] = first + taken[first]++;
      probe[j] = Arrays.binarySearch(probes, entries.first(completion(j).sensed()));
    }
    pieceStart =
        IntStream.range(0, count)
            .filter(j -> j == 0 || !completion(j).sharesPieceWith(completion(j - 1)))
            .toArray();
    probePressure = new double[probes.length];
    rockHead = new double[count];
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

  boolean holdsGas() {
    return reservoir.fluid().has(Phase.GAS);
  }

  int probeCount() {
    return probes.length;
  }

  /** The setting with one completion for each piece. */
  WellSetting settingByPiece() {
    return setting.with(Arrays.stream(pieceStart).mapToObj(this::completion).toList());
  }

  /** Sums three values a connection over each piece. */
  double[][] byPiece(double[][] rates) {
    double[][] sums = new double[pieceStart.length][3];
    for (int j = 0, piece = -1; j < count; j++) {
      piece += piece + 1 < pieceStart.length && pieceStart[piece + 1] == j ? 1 : 0;
      for (int c = 0; c < 3; c++) {
        sums[piece][c] += rates[j][c];
      }
    }
    return sums;
  }

  void loadPressure(double[] pressure) {
    for (int at = 0; at < probes.length; at++) {
      probePressure[at] = pressure[probes[at]];
    }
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
      double below = completion.depth() - reservoir.grid().depth()[completion.sensed()];
      rockHead[j] = below == 0 ? 0 : below * reservoir.gravity() * state.mobileDensity();
    }
    volumeFactor[0] = 1 / state.flash.water.shrinkage;
    volumeFactor[1] = 1 / state.flash.oil.shrinkage;
    volumeFactor[2] = reservoir.fluid().has(Phase.GAS) ? 1 / state.flash.gas.shrinkage : 0;
  }

  /** What the well holds before anything flows: its injectant, or what its cells would give. */
  void restingMixture(double[] out) {
    Arrays.fill(out, 0);
    if (setting.control() instanceof WellControl.Injector injector) {
      out[injector.phase().ordinal()] = 1;
      return;
    }
    for (int at = 0; at < drawing.length; at++) {
      out[at % 3] += drawing[at];
    }
  }

  /** Sets what giving connections pass, from the surface volumes in the wellbore's mixture. */
  void loadMixture(double[] mixture) {
    for (int j = 0; j < count; j++) {
      loadMixture(j, mixture);
    }
  }

  void loadMixture(int j, double[] mixture) {
    double volume = split(mixture, j, cellPressure[j]).volume();
    for (int c = 0; c < 3; c++) {
      giving[3 * j + c] = volume > 0 ? conductance[j] * mixture[c] / volume : 0;
    }
  }

  /**
   * The phases of surface volumes at a pressure, with the fluid of connection j, until the next
   * call.
   */
  Flash split(double[] mixture, int j, double pressure) {
    FluidRegion fluid = reservoir.fluid().of(completion(j).cell());
    if (holdsGas()) {
      flash.split(fluid, pressure, mixture[0], mixture[1], mixture[2], Double.POSITIVE_INFINITY);
    } else {
      flash.splitLiquids(fluid, pressure, mixture[0], mixture[1]);
    }
    return flash;
  }

  /** Surface volumes, each by the volume factor of its own phase. */
  double volume(double[] amounts) {
    return amounts[0] * volumeFactor[0]
        + amounts[1] * volumeFactor[1]
        + amounts[2] * volumeFactor[2];
  }

  double mass(double[] amounts) {
    FluidRegion fluid = fluid();
    return amounts[0] * fluid.waterDensity()
        + amounts[1] * fluid.oilDensity()
        + amounts[2] * fluid.gasDensity();
  }

  /**
   * The rates in the well's own direction while it works, at a bottom-hole pressure; none is
   * negative.
   */
  double[] surfaceRates(double pressure) {
    double[] rates = {-storing[0], -storing[1], -storing[2]};
    for (int j = 0; j < count; j++) {
      double drawdown = allowedDrawdown(j, pressure);
      for (int c = 0; c < 3; c++) {
        rates[c] += coefficient(j, c, drawdown > 0) * drawdown;
      }
    }
    if (setting.control() instanceof WellControl.Injector injector) {
      double volume = -volume(rates);
      Arrays.fill(rates, 0);
      rates[injector.phase().ordinal()] = volume / volumeFactor[injector.phase().ordinal()];
    }
    for (int c = 0; c < 3; c++) {
      rates[c] = Math.max(rates[c], 0) / efficiency();
    }
    return rates;
  }

  /** The bottom-hole pressure at which connection j would be at rest. */
  double potential(int j) {
    return probePressure[probe[j]] + rockHead[j] - head[j];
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
