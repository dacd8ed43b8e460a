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
  private final Stability stability;
  private final double courant;
  private final boolean capillarity;
  private final double[] water;
  private final double[] oil;
  private final double[] capillary;

  /** The part of each cell's {@link Stability#rates} that is due to the total flow. */
  private final double[] carried;

  /** Its own steps in all the flood's seconds, at the present saturations; 0 if nothing acts. */
  private int steps;

  Segregation(Flood flood, Stability stability, double courant) {
    this.flood = flood;
    this.stability = stability;
    this.courant = courant;
    faces = flood.domain.grid().connections();
    phases = flood.phases();
    capillarity = flood.domain.reservoir().curves().hasCapillarity();
    carried = flood.draw.clone();
    boolean acts = capillarity;
    for (int face = 0; face < faces.count(); face++) {
      double rate = flood.totalFlux[face];
      carried[rate > 0 ? faces.first()[face] : faces.second()[face]] += Math.abs(rate);
      acts |= flood.head(face) != 0;
    }
    Arrays.setAll(
        carried, cell -> carried[cell] * stability.slopes(cell).viscous() / flood.poreVolume[cell]);
    steps = acts ? steps() : 0;
    water = new double[carried.length];
    oil = new double[carried.length];
    capillary = new double[carried.length];
  }

  private int steps() {
    double[] rates = stability.rates();
    double fastest = 0;
    for (int cell = 0; cell < rates.length; cell++) {
      fastest = Math.max(fastest, rates[cell] - carried[cell]);
    }
    return stability.steps(fastest, MARGIN * courant);
  }

  void advance(double seconds) {
    double left = steps > 0 ? seconds : 0;
    while (left > 0) {
      steps = capillarity ? steps() : steps;
      double dt = left / Math.max(1, Math.ceil(steps * left / flood.seconds - 1e-6));
      left -= dt;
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
