package org.wellspring.physics.soil;

import org.wellspring.participant.Workers;

/** A way to solve soils, with its options. */
@FunctionalInterface
public interface SoilMethod {
  /** A new solver at time zero. */
  SoilSolver solver(Soil soil, Workers workers);
}
