package org.wellspring.physics.reservoir;

/** The names of the fields that the reservoir's participants exchange. */
public final class Fields {
  /** {@link ReservoirState#pressure}. */
  public static final String PRESSURE = "pressure";

  /** {@link ReservoirState#amounts}. */
  public static final String AMOUNTS = "amounts";

  private Fields() {}
}
