package org.wellspring.physics.tracking;

import org.wellspring.participant.Outputs;
import org.wellspring.physics.front.ExplicitScheme;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.Stability;

/** Takes the fronts through one step of the pressure, in sweeps of alternating order. */
record Tracker(FrontTracking scheme, Plane plane) implements ExplicitScheme.Mover {
  private static final String FIRST_AXIS = "first-axis";

  @Override
  public void advance(Flood flood, Outputs out) {
    Currents currents = new Currents(plane, flood);
    int steps = steps(flood, currents);
    Zones zones = new Zones(flood);
    Shocks shocks = new Shocks(flood);
    Sweep sweep = new Sweep(scheme, plane, flood, currents, shocks, zones, flood.seconds / steps);
    int first = (int) flood.memory.getOrDefault(FIRST_AXIS, new double[1])[0];
    for (int step = 0; step < steps; step++) {
      sweep.step(first + step);
    }
    zones.save(flood.memory);
    flood.memory.put(FIRST_AXIS, new double[] {(first + steps) % 2});
    new Outline(plane, zones, currents, shocks, scheme.leastJump()).trace().write(out);
  }

  /** Sweeps keep the fractions within 0 and 1 if no wave crosses more than half a cell. */
  private int steps(Flood flood, Currents currents) {
    Stability stability = new Stability(flood);
    double fastest = 0;
    for (int cell = 0; cell < plane.cells(); cell++) {
      double turnover = currents.throughput[cell] / flood.poreVolume[cell];
      fastest = Math.max(fastest, stability.slopes(cell).viscous() * turnover);
    }
    return stability.steps(plane.dimensions * fastest, scheme.courant());
  }
}
