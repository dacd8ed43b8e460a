package org.wellspring.results.summary;

import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.ReservoirState;

/** What a set of cells holds. Arrays are indexed by phase; volumes are in m3. */
final class Inventory {
  /** Surface volumes of the components. */
  final double[] amounts = new double[3];

  /** Reservoir volumes of the phases. */
  final double[] volumes = new double[3];

  double dissolvedGas;
  double vaporisedOil;
  double poreVolume;
  private double poreMoment;
  private double hydrocarbonMoment;

  /** Adds the cell that the cursor stands on. */
  void add(ReservoirState state, int cell, CellState cursor) {
    double pores = cursor.poreVolume;
    double pressure = state.pressure()[cell];
    int components = state.reservoir().fluid().components();
    for (int component = 0; component < components; component++) {
      amounts[component] += state.amounts()[components * cell + component];
    }
    volumes[Phase.WATER.ordinal()] += pores * cursor.waterSaturation;
    volumes[Phase.OIL.ordinal()] += pores * cursor.oilSaturation;
    volumes[Phase.GAS.ordinal()] += pores * cursor.gasSaturation;
    Flash flash = cursor.flash;
    dissolvedGas += flash.rs * flash.oilVolume * flash.oil.shrinkage;
    vaporisedOil += flash.rv * flash.gasVolume * flash.gas.shrinkage;
    poreVolume += pores;
    poreMoment += pores * pressure;
    hydrocarbonMoment += pores * (cursor.oilSaturation + cursor.gasSaturation) * pressure;
  }

  void add(Inventory other) {
    for (int phase = 0; phase < amounts.length; phase++) {
      amounts[phase] += other.amounts[phase];
      volumes[phase] += other.volumes[phase];
    }
    dissolvedGas += other.dissolvedGas;
    vaporisedOil += other.vaporisedOil;
    poreVolume += other.poreVolume;
    poreMoment += other.poreMoment;
    hydrocarbonMoment += other.hydrocarbonMoment;
  }

  double hydrocarbonVolume() {
    return volumes[Phase.OIL.ordinal()] + volumes[Phase.GAS.ordinal()];
  }

  double poreWeightedPressure() {
    return Measure.ratio(poreMoment, poreVolume);
  }

  /** Weighted by hydrocarbon pore volume, or by pore volume where all is water. */
  double pressure() {
    return hydrocarbonVolume() > 1e-9 * poreVolume
        ? hydrocarbonMoment / hydrocarbonVolume()
        : poreWeightedPressure();
  }
}
