package org.wellspring.results.summary;

import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.PvtValues;
import org.wellspring.physics.reservoir.ReservoirState;

/**
 * The components in a set of cells, and their mean pressure. Unlike an {@link Inventory}, it needs
 * no split of the hydrocarbons into phases. Volumes are in m3.
 */
final class Stock {
  /** No hydrocarbon swells more than this on its way from the surface to a reservoir. */
  private static final double LARGEST_VOLUME_FACTOR = 10;

  /** Surface volumes, by phase. */
  final double[] amounts = new double[3];

  double poreVolume;
  double hydrocarbonVolume;

  private double poreMoment;
  private double hydrocarbonMoment;

  /** Adds a cell; {@code water} is scratch. */
  void add(ReservoirState state, int cell, PvtValues water) {
    double pressure = state.pressure()[cell];
    Fluid fluid = state.reservoir().fluid();
    int components = fluid.components();
    double[] all = state.amounts();
    int first = components * cell;
    double gas = components > 2 ? all[first + 2] : 0;
    amounts[0] += all[first];
    amounts[1] += all[first + 1];
    amounts[2] += gas;
    fluid.of(cell).water().evaluate(pressure, 0, water);
    double pores = state.reservoir().poreVolume(cell, pressure);
    // The cap keeps the solver's small volume error in a cell of water from counting as oil.
    double cap = LARGEST_VOLUME_FACTOR * (all[first + 1] + gas);
    double hydrocarbons = Math.max(0, Math.min(pores - all[first] / water.shrinkage, cap));
    poreVolume += pores;
    poreMoment += pores * pressure;
    hydrocarbonVolume += hydrocarbons;
    hydrocarbonMoment += hydrocarbons * pressure;
  }

  void add(Stock other) {
    for (int phase = 0; phase < amounts.length; phase++) {
      amounts[phase] += other.amounts[phase];
    }
    poreVolume += other.poreVolume;
    poreMoment += other.poreMoment;
    hydrocarbonVolume += other.hydrocarbonVolume;
    hydrocarbonMoment += other.hydrocarbonMoment;
  }

  double poreWeightedPressure() {
    return Measure.ratio(poreMoment, poreVolume);
  }

  /** Weighted by hydrocarbon pore volume, or by pore volume where all is water. */
  double pressure() {
    return hydrocarbonVolume > 1e-9 * poreVolume
        ? hydrocarbonMoment / hydrocarbonVolume
        : poreWeightedPressure();
  }
}
