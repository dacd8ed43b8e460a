package org.wellspring.physics.front;

import java.util.Arrays;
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
    Stability stability = new Stability(flood);
    Mobilities now = new Mobilities(flood);
    boolean capillary = flood.domain.reservoir().curves().hasCapillarity();
    int steps = steps(stability);
    for (double left = flood.seconds; left > 0; ) {
      double dt = left / Math.max(1, Math.ceil(steps * left / flood.seconds - 1e-6));
      step(flood, now, dt);
      left -= dt;
      steps = capillary && left > 0 ? steps(stability) : steps;
    }
  }

  private int steps(Stability stability) {
    return stability.steps(Arrays.stream(stability.rates()).max().orElse(0), courant);
  }

  private static void step(Flood flood, Mobilities now, double dt) {
    TwoPhase phases = flood.phases();
    for (int face = 0; face < flood.totalFlux.length; face++) {
      double flux = now.waterFlux(face);
      flood.pass(face, dt * flux, dt * (flood.totalFlux[face] - flux));
    }
    for (int cell : flood.sourceCells) {
      flood.serve(cell, dt, phases.at(cell, flood.saturation[cell]).fraction());
    }
    for (int cell = 0; cell < flood.saturation.length; cell++) {
      flood.settle(cell);
      now.store(cell, phases.at(cell, flood.saturation[cell]));
    }
  }
}
