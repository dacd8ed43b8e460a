package org.wellspring.physics.well;

import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.PvtValues;

/** Converts surface volumes to reservoir volumes, at the mean pressure, Rs and Rv. */
final class MeanVolumes {
  private MeanVolumes() {}

  /** The reservoir volume that a surface volume of each component stands for. */
  static double[] perSurfaceVolume(Sandface face, double[] meanState) {
    return face.injects()
        ? at(face.fluid(), meanState[0], 0, 0)
        : at(face.fluid(), meanState[0], meanState[1], meanState[2]);
  }

  /** The volume of measured rates, whose phases can hold no more than came out with them. */
  static double of(Observed rates, Sandface face, double[] meanState) {
    double rs = rates.oil() > 0 ? Math.min(meanState[1], rates.gas() / rates.oil()) : meanState[1];
    double rv = rates.gas() > 0 ? Math.min(meanState[2], rates.oil() / rates.gas()) : meanState[2];
    double[] volumes = at(face.fluid(), meanState[0], rs, rv);
    return volumes[0] * rates.water() + volumes[1] * rates.oil() + volumes[2] * rates.gas();
  }

  private static double[] at(FluidRegion fluid, double pressure, double rs, double rv) {
    PvtValues values = new PvtValues();
    fluid.water().evaluate(pressure, 0, values);
    double water = 1 / values.shrinkage;
    fluid.oil().evaluate(pressure, rs, values);
    double oil = 1 / (values.shrinkage * (1 - rs * rv));
    fluid.gas().evaluate(pressure, rv, values);
    double gas = 1 / (values.shrinkage * (1 - rs * rv));
    return new double[] {water, oil - rs * gas, gas - rv * oil};
  }
}
