package org.wellspring.physics.soil.galerkin;

/** The terms of the equations at one instant, against the test functions of degree p + 1. */
final class Terms {
  /** (w V, v), in m3. */
  final double[] water;

  /** A(H, v) less the exchange and the inflow, in m3/s. */
  final double[] loss;

  /** In m3/s, by patch and continuum. */
  final double[] inflow;

  final double[] runoff;

  /** From the fractures to the matrix, in m3/s. */
  double exchange;

  Terms(Space space) {
    water = new double[space.entries() * space.element.tests];
    loss = new double[water.length];
    inflow = new double[space.soil.patches().size() * space.continua];
    runoff = new double[inflow.length];
  }
}
