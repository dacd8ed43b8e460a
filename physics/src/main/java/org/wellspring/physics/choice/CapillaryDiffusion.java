package org.wellspring.physics.choice;

import java.util.Arrays;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.TwoPhase;
import org.wellspring.physics.grid.Connections;

/**
 * The counter-current flow that capillarity drives, for one set of curves. A face passes the drop
 * of Kirchhoff's potential, the integral of -g dpc with g = water x oil / total mobility. That
 * stays smooth where pc is steep and g vanishes, so the explicit steps stay long.
 */
final class CapillaryDiffusion {
  private static final int INTERVALS = 1000;

  private final Flood flood;
  private final Connections faces;

  /** At even saturations, with the viscosities of the first cell, in 1/s. */
  private final double[] table = new double[INTERVALS + 1];

  /** Each face's transmissibility, corrected to its own viscosities. */
  private final double[] conductance;

  private final double[] potential;
  private final double steepest;

  CapillaryDiffusion(Flood flood) {
    this.flood = flood;
    faces = flood.domain.grid().connections();
    potential = new double[flood.saturation.length];
    TwoPhase phases = flood.phases();
    double most = 0;
    for (int at = 0; at < INTERVALS; at++) {
      double drop =
          phases.at(0, (double) at / INTERVALS).capillary
              - phases.at(0, (at + 1.0) / INTERVALS).capillary;
      double rise = mobility(phases, 0, (at + 0.5) / INTERVALS) * Math.max(drop, 0);
      table[at + 1] = table[at] + rise;
      most = Math.max(most, rise * INTERVALS);
    }
    steepest = most;
    conductance = faces.transmissibility().clone();
    MobileRange range = MobileRange.of(flood.domain.reservoir().curves(), 0);
    for (int face = 0; face < conductance.length; face++) {
      int a = faces.first()[face];
      int b = faces.second()[face];
      double mean = 0.5 * (flood.saturation[a] + flood.saturation[b]);
      double at = mobility(phases, 0, mean) > 0 ? mean : range.middle();
      conductance[face] *=
          (mobility(phases, a, at) + mobility(phases, b, at))
              / (2 * mobility(phases, 0, at) + Double.MIN_NORMAL);
    }
  }

  private static double mobility(TwoPhase phases, int cell, double saturation) {
    return phases.at(cell, saturation).fraction() * phases.oil;
  }

  /** One over the longest monotone step. */
  double rate() {
    double[] open = new double[potential.length];
    for (int face = 0; face < conductance.length; face++) {
      open[faces.first()[face]] += conductance[face];
      open[faces.second()[face]] += conductance[face];
    }
    Arrays.setAll(open, cell -> steepest * open[cell] / flood.poreVolume[cell]);
    return Arrays.stream(open).max().orElse(0);
  }

  void advance(double dt) {
    double[] saturation = flood.saturation;
    for (int cell = 0; cell < potential.length; cell++) {
      double place = saturation[cell] * INTERVALS;
      int below = Math.min((int) place, INTERVALS - 1);
      potential[cell] = table[below] + (place - below) * (table[below + 1] - table[below]);
    }
    for (int face = 0; face < conductance.length; face++) {
      int a = faces.first()[face];
      int b = faces.second()[face];
      double water = dt * conductance[face] * (potential[a] - potential[b]);
      saturation[a] -= water / flood.poreVolume[a];
      saturation[b] += water / flood.poreVolume[b];
    }
  }
}
