package org.wellspring.results;

import java.util.stream.DoubleStream;
import org.wellspring.physics.fluid.Fluid;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.fluid.PhasePvt;
import org.wellspring.scenario.Si;

/**
 * Which hydrocarbon phase of a case can carry the other.
 *
 * @param dissolvedGas whether oil can hold gas
 * @param vaporisedOil whether gas can hold oil
 */
public record Mixing(boolean dissolvedGas, boolean vaporisedOil) {
  private static final double HIGHEST_PRESSURE = 2000 * Si.BAR;

  public static Mixing of(Fluid fluid) {
    boolean dissolved = false;
    boolean vaporised = false;
    if (fluid.has(Phase.OIL) && fluid.has(Phase.GAS)) {
      for (FluidRegion region : fluid.regions()) {
        dissolved |= carries(region.oil());
        vaporised |= carries(region.gas());
      }
    }
    return new Mixing(dissolved, vaporised);
  }

  private static boolean carries(PhasePvt phase) {
    return DoubleStream.iterate(Si.BAR, p -> p < HIGHEST_PRESSURE, p -> 2 * p)
        .anyMatch(pressure -> phase.saturatedRatio(pressure) > 0);
  }
}
