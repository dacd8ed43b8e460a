package org.wellspring.physics.soil;

/** A medium's values at one pressure head, per volume of its own continuum. Callers reuse it. */
public final class MediumValues {
  /** The water content, theta. */
  public double content;

  /** V: the water content, plus what compression has stored since psi = 0. */
  public double stored;

  /** dV/dpsi, in 1/m. */
  public double capacity;

  /** K, in m/s. */
  public double conductivity;

  /** dK/dpsi, in 1/s. */
  public double conductivitySlope;
}
