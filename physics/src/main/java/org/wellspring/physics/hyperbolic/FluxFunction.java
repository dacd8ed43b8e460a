package org.wellspring.physics.hyperbolic;

/** The f of a conservation law u_t + f(u)_x = 0. */
public interface FluxFunction {
  double at(double u);

  /** The derivative; at a kink, that of the side above. */
  double slope(double u);
}
