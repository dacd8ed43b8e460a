package org.wellspring.physics.front;

import java.util.Arrays;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.reservoir.Domain;

/**
 * Forward Euler, with each phase taken from its upstream cell.
 *
 * @param courant the share of the longest stable step that it takes
 */
public record ExplicitUpwind(double courant) implements ExplicitScheme {
  @Override
  public boolean conserves() {
    return true;
  }

  @Override
  public Mover mover(Domain domain) {
    return (flood, out) -> advance(flood);
  }

  void advance(Flood flood) {
    Connections faces = flood.domain.grid().connections();
    Stability stability = new Stability(flood);
    int steps = stability.steps(Arrays.stream(stability.rates()).max().orElse(0), courant);
    double dt = flood.seconds / steps;
    int cells = flood.saturation.length;
    double[] water = new double[cells];
    double[] oil = new double[cells];
    double[] capillary = new double[cells];
    TwoPhase phases = flood.phases();
    for (int step = 0; step < steps; step++) {
      for (int cell = 0; cell < cells; cell++) {
        water[cell] = phases.at(cell, flood.saturation[cell]).water;
        oil[cell] = phases.oil;
        capillary[cell] = phases.capillary;
      }
      for (int face = 0; face < faces.count(); face++) {
        int a = faces.first()[face];
        int b = faces.second()[face];
        double pull =
            faces.transmissibility()[face] * (flood.head(face) + capillary[b] - capillary[a]);
        double total = flood.totalFlux[face];
        double flux = TwoPhase.waterFlux(total, pull, water[a], oil[a], water[b], oil[b]);
        flood.pass(face, dt * flux, dt * (total - flux));
      }
      for (int cell : flood.sourceCells) {
        flood.serve(cell, dt, phases.at(cell, flood.saturation[cell]).fraction());
      }
      for (int cell = 0; cell < cells; cell++) {
        flood.settle(cell);
      }
    }
  }
}
