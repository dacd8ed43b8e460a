package org.wellspring.physics.ellam;

/**
 * The coefficients of ∂(κ c)/∂t + ∇·(u c − D ∇c) + λ κ c = sources during one step. Points are
 * given by a cell and local coordinates from 0 to 1, along the directions of the nodes.
 */
public interface Medium {
  /** κ times the cell's volume, above zero, a share of the way through the step. */
  double capacity(int cell, double share);

  /** A part of u/κ, in m/s. */
  double velocity(int cell, double[] local, int direction);

  /** An entry of D, in m2/s times the unit of κ. */
  double dispersion(int cell, double[] local, int a, int b);

  /** λ, in 1/s. */
  double decay();
}
