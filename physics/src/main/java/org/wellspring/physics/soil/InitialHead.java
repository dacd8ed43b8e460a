package org.wellspring.physics.soil;

/** One continuum's pressure head at the start. */
@FunctionalInterface
public interface InitialHead {
  double at(double x, double y, double z);
}
