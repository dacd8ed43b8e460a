package org.wellspring.physics.pressure;

import org.wellspring.physics.reservoir.PhaseTable;

/**
 * Divides a connection's total flux among the phases as the transport will (Brenier and Jaffre
 * 1991), and finds the volume that they take up in one of its cells. Scratch for one thread.
 */
final class PhaseSplit {
  private static final int[] MOBILITY = {
    PhaseTable.WATER_MOBILITY, PhaseTable.OIL_MOBILITY, PhaseTable.GAS_MOBILITY
  };

  /** The volume rate that the cell loses, in m3/s. */
  double loss;

  /** Its derivative by the total flux. */
  double ratio;

  private final PhaseTable phases;
  private final double[] partialVolumes;
  private final int count;
  private final double[] pulls = new double[3];

  PhaseSplit(PhaseTable phases, double[] partialVolumes) {
    this.phases = phases;
    this.partialVolumes = partialVolumes;
    count = phases.hasGas ? 3 : 2;
  }

  /** Splits a total flux out of a cell, through a transmissibility t. */
  void split(int cell, int neighbour, double total, double t) {
    double[] table = phases.values;
    int a = cell * phases.stride;
    int b = neighbour * phases.stride;
    pulls[0] = t * phases.waterDrive(a, b);
    pulls[1] = t * phases.oilDrive(a, b);
    pulls[2] = phases.hasGas ? t * phases.gasDrive(a, b) : 0;
    double mobilities = 0;
    double volumes = 0;
    double pulled = 0;
    double pulledVolume = 0;
    for (int phase = 0; phase < count; phase++) {
      // It leaves if the total exceeds what the others would carry with it at rest.
      double excess = total;
      for (int other = 0; other < count; other++) {
        double lead = pulls[phase] - pulls[other];
        excess += lead * table[(lead > 0 ? b : a) + MOBILITY[other]];
      }
      int up = excess > 0 ? a : b;
      double mobility = table[up + MOBILITY[phase]];
      double volume = mobility * volume(phase, up, count * cell);
      mobilities += mobility;
      volumes += volume;
      pulled += mobility * pulls[phase];
      pulledVolume += volume * pulls[phase];
    }
    ratio = mobilities > 0 ? volumes / mobilities : 1;
    loss = ratio * (total - pulled) + pulledVolume;
  }

  /** That of a unit of a phase from the cell at offset {@code up}, by some partial volumes. */
  private double volume(int phase, int up, int at) {
    double[] table = phases.values;
    if (phase == 0) {
      return partialVolumes[at] * table[up + PhaseTable.WATER_CONTENT];
    }
    double ofOil = partialVolumes[at + 1];
    if (!phases.hasGas) {
      return ofOil * table[up + PhaseTable.OIL_CONTENT];
    }
    double ofGas = partialVolumes[at + 2];
    return phase == 1
        ? (ofOil + ofGas * table[up + PhaseTable.RS]) * table[up + PhaseTable.OIL_CONTENT]
        : (ofGas + ofOil * table[up + PhaseTable.RV]) * table[up + PhaseTable.GAS_CONTENT];
  }
}
