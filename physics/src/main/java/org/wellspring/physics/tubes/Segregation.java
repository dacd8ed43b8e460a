package org.wellspring.physics.tubes;

import java.util.Arrays;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.Stability;
import org.wellspring.physics.front.TwoPhase;
import org.wellspring.physics.grid.Connections;

/**
 * What gravity and capillarity exchange between cells, with each phase upwinded. Staggering it
 * would smear a contact that is at rest.
 */
final class Segregation {
  /** The steepest slopes are those within one cell, and a face mixes the mobilities of two. */
  private static final double MARGIN = 0.5;

  private final Flood flood;
  private final Connections faces;
  private final TwoPhase phases;
  private final int substeps;
  private final double dt;
  private final double[] water;
  private final double[] oil;
  private final double[] capillary;

  /** For a flood that takes so many equal steps. */
  Segregation(Flood flood, Stability stability, double courant, int steps) {
    this.flood = flood;
    faces = flood.domain.grid().connections();
    phases = flood.phases();
    double[] rates = new double[flood.saturation.length];
    for (int face = 0; face < faces.count(); face++) {
      for (int side = 0; side < 2; side++) {
        int cell = side == 0 ? faces.first()[face] : faces.second()[face];
        Stability.Slopes most = stability.slopes(cell);
        double drive = most.gravity() * Math.abs(flood.head(face)) + most.capillary();
        rates[cell] += faces.transmissibility()[face] * drive / flood.poreVolume[cell];
      }
    }
    double fastest = Arrays.stream(rates).max().orElse(0);
    boolean acts = fastest > 0 || flood.domain.reservoir().curves().hasCapillarity();
    substeps = acts ? (stability.steps(fastest, MARGIN * courant) + steps - 1) / steps : 0;
    dt = flood.seconds / steps / Math.max(1, substeps);
    water = new double[rates.length];
    oil = new double[rates.length];
    capillary = new double[rates.length];
  }

  /** Through one of those steps. */
  void advance() {
    for (int step = 0; step < substeps; step++) {
      for (int cell = 0; cell < water.length; cell++) {
        water[cell] = phases.at(cell, flood.saturation[cell]).water;
        oil[cell] = phases.oil;
        capillary[cell] = phases.capillary;
      }
      for (int face = 0; face < faces.count(); face++) {
        int a = faces.first()[face];
        int b = faces.second()[face];
        double pull =
            faces.transmissibility()[face] * (flood.head(face) + capillary[b] - capillary[a]);
        double volume = dt * TwoPhase.waterFlux(0, pull, water[a], oil[a], water[b], oil[b]);
        flood.pass(face, volume, -volume);
      }
      for (int cell = 0; cell < water.length; cell++) {
        flood.settle(cell);
      }
    }
  }
}
