package org.wellspring.physics.linear;

/** An approximate inverse of a matrix. */
interface Preconditioner {
  /** Overwrites {@code output}, with its halo; {@code rhs} stays as it is. */
  void apply(double[] rhs, double[] output);
}
