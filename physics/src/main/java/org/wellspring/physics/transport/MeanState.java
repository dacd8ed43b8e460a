package org.wellspring.physics.transport;

import java.util.Arrays;

/** Sums pressure, rs and rv over the hydrocarbon pore volume. */
final class MeanState {
  /** The three sums, and then that volume. */
  final double[] moments = new double[4];

  /** Counts a cell; a trace of weight serves where all is water. */
  void add(double pores, double waterVolume, double pressure, double rs, double rv) {
    double weight = pores - waterVolume > 1e-12 * pores ? pores - waterVolume : 1e-12 * pores;
    moments[0] += weight * pressure;
    moments[1] += weight * rs;
    moments[2] += weight * rv;
    moments[3] += weight;
  }

  void add(MeanState other) {
    Arrays.setAll(moments, k -> moments[k] + other.moments[k]);
  }

  double hydrocarbonVolume() {
    return moments[3];
  }

  /** The field {@code Fields.MEAN_STATE}. */
  double[] field() {
    return new double[] {moments[0] / moments[3], moments[1] / moments[3], moments[2] / moments[3]};
  }
}
