package org.wellspring.physics.linear;

/** An approximate inverse of the local part of a matrix. */
interface Preconditioner {
  /** Overwrites the owned rows of {@code output}; {@code rhs} stays as it is. */
  void apply(double[] rhs, double[] output);
}
