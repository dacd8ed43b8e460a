package org.wellspring.results.summary;

import org.wellspring.physics.fluid.Flash;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;

/** The phases in a set of cells. Volumes are in m3. */
final class Inventory {
  /** Reservoir volumes, by phase. */
  final double[] volumes = new double[3];

  /** Surface volumes of the oil and gas phases, and of what each carries of the other. */
  double freeOil;

  double freeGas;
  double dissolvedGas;
  double vaporisedOil;

  void add(CellState cell) {
    volumes[Phase.WATER.ordinal()] += cell.poreVolume * cell.waterSaturation;
    volumes[Phase.OIL.ordinal()] += cell.poreVolume * cell.oilSaturation;
    volumes[Phase.GAS.ordinal()] += cell.poreVolume * cell.gasSaturation;
    Flash flash = cell.flash;
    double liquid = flash.oilVolume * flash.oil.shrinkage;
    double vapour = flash.gasVolume * flash.gas.shrinkage;
    freeOil += liquid;
    freeGas += vapour;
    dissolvedGas += flash.rs * liquid;
    vaporisedOil += flash.rv * vapour;
  }

  void add(Inventory other) {
    for (int phase = 0; phase < volumes.length; phase++) {
      volumes[phase] += other.volumes[phase];
    }
    freeOil += other.freeOil;
    freeGas += other.freeGas;
    dissolvedGas += other.dissolvedGas;
    vaporisedOil += other.vaporisedOil;
  }

  double saturation(int phase) {
    return Measure.ratio(volumes[phase], volumes[0] + volumes[1] + volumes[2]);
  }
}
