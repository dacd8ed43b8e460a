package org.wellspring.physics.initial;

import org.wellspring.physics.geometry.CellColumn;

/** The pressure and saturation of the cells of one region. Scratch: each thread keeps its own. */
final class RegionSampler {
  double pressure;
  double waterSaturation;

  private final PhaseColumns columns;
  private final CapillaryCurve curve;
  private final CellSlices slices;
  private final boolean hasOil;
  private double pointPressure;
  private double pointWater;

  RegionSampler(PhaseColumns columns, CapillaryCurve curve, CellSlices slices, boolean hasOil) {
    this.columns = columns;
    this.curve = curve;
    this.slices = slices;
    this.hasOil = hasOil;
  }

  /** Averages over an active cell, which is layer k of the column. */
  void sample(int cell, CellColumn column, int k) {
    curve.load(cell);
    slices.cut(column, k);
    samplePoint(slices.depth(0));
    // Sums of departures from the first slice keep a uniform saturation exact.
    double firstPressure = pointPressure;
    double firstWater = pointWater;
    double pressureRise = 0;
    double waterRise = 0;
    double depthRise = 0;
    int last = slices.count() - 1;
    for (int slice = 1; slice <= last; slice++) {
      samplePoint(slices.depth(slice));
      pressureRise += slices.weight(slice) * (pointPressure - firstPressure);
      waterRise += slices.weight(slice) * (pointWater - firstWater);
      depthRise += slices.weight(slice) * (slices.depth(slice) - slices.depth(0));
    }
    waterSaturation = firstWater + waterRise;
    pressure = firstPressure + pressureRise;
    double span = slices.depth(last) - slices.depth(0);
    if (span > 0) {
      // The mean belongs to the centroid, but the flow equations place it at the corners' mean.
      double offset = 0.5 * (column.top(k) + column.bottom(k)) - (slices.depth(0) + depthRise);
      pressure += offset * (pointPressure - firstPressure) / span;
    }
  }

  private void samplePoint(double depth) {
    double water = columns.water().at(depth);
    if (!hasOil) {
      pointWater = 1;
      pointPressure = water;
      return;
    }
    double oil = columns.oil().at(depth);
    pointWater = curve.saturation(oil - water, depth < columns.waterContactDepth());
    // Where oil cannot move, its pressure is whatever keeps the water at rest.
    pointPressure = pointWater == curve.maxWater() ? water + curve.lowestPc() : oil;
  }
}
