package org.wellspring.physics.initial;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.fluid.FluidRegion;
import org.wellspring.physics.geometry.CellColumn;
import org.wellspring.physics.reservoir.PhaseFields;
import org.wellspring.physics.reservoir.Reservoir;

/** The phases in the cells of one region. Scratch: each thread keeps its own. */
final class RegionSampler {
  /** The multiple of pcow that holds the given water in the last cell; 1 if none was given. */
  double pcowFactor;

  private final Reservoir reservoir;
  private final @Nullable GivenWater given;
  private final EquilibriumRegion region;
  private final DepthSampler point;
  private final CellSlices slices;

  RegionSampler(
      Reservoir reservoir,
      EquilibriumRegion region,
      @Nullable GivenWater given,
      DepthSampler point) {
    this.reservoir = reservoir;
    this.given = given;
    this.region = region;
    this.point = point;
    slices = new CellSlices(region.accuracy());
  }

  /** Averages over an active cell, which is layer k of the column, and stores the result. */
  void sample(int cell, CellColumn column, int k, PhaseFields out) {
    point.load(cell);
    if (given != null) {
      point.give(given.saturation()[cell], given.largestPc()[reservoir.curves().region(cell)]);
    }
    slices.cut(column, k);
    double centre = 0.5 * (column.top(k) + column.bottom(k));
    double shift = reservoir.grid().depth()[cell] - centre; // where a case edits the depth
    point.sample(slices.depth(0) + shift);
    // Sums of departures from the first slice keep a uniform saturation exact.
    double firstPressure = point.pressure;
    double firstWater = point.water;
    double firstGas = point.gas;
    double pressureRise = 0;
    double waterRise = 0;
    double gasRise = 0;
    double depthRise = 0;
    double factorSum = 0;
    double scaledShare = 0;
    int last = slices.count() - 1;
    for (int slice = 0; slice <= last; slice++) {
      if (slice > 0) {
        point.sample(slices.depth(slice) + shift);
      }
      double weight = slices.weight(slice);
      if (!Double.isNaN(point.pcowFactor)) {
        factorSum += weight * point.pcowFactor;
        scaledShare += weight;
      }
      pressureRise += weight * (point.pressure - firstPressure);
      waterRise += weight * (point.water - firstWater);
      gasRise += weight * (point.gas - firstGas);
      depthRise += weight * (slices.depth(slice) - slices.depth(0));
    }
    double pressure = firstPressure + pressureRise;
    double span = slices.depth(last) - slices.depth(0);
    if (span > 0) {
      // The mean belongs to the centroid, but the flow equations place it at the corners' mean.
      pressure +=
          (centre - (slices.depth(0) + depthRise)) * (point.pressure - firstPressure) / span;
    }
    pcowFactor = scaledShare > 0 ? factorSum / scaledShare : 1;
    FluidRegion fluid = reservoir.fluid().of(cell);
    out.pressure()[cell] = pressure;
    out.water()[cell] = firstWater + waterRise;
    out.gas()[cell] = firstGas + gasRise;
    out.rs()[cell] = region.dissolvedGas().at(fluid.oil(), centre + shift, pressure);
    out.rv()[cell] = region.vaporisedOil().at(fluid.gas(), centre + shift, pressure);
  }
}
