package org.wellspring.physics.soil.galerkin;

import java.util.Locale;
import org.wellspring.participant.Port;

/**
 * What the method publishes beyond {@link SoilField}. The lengths of the mesh's fields change with
 * the mesh. Values at corners run by cell and corner, and may jump between cells.
 */
public enum GalerkinField {
  /** etaA, etaS and etaT of the last step. */
  ESTIMATES("1"),
  /** The largest estimated interpolation error of the head; one value. */
  INTERPOLATION_ERROR("m"),
  /** x, y and z of each vertex. Axes that the shape lacks are zero. */
  VERTICES("m"),
  /** The vertex at each corner. */
  CORNERS("1"),
  /** How often each cell's size has been halved. */
  LEVEL("1"),
  /** The pressure head, by corner and continuum. */
  HEAD("m"),
  /** The water content, by corner and continuum. */
  CONTENT("1"),
  /** The exchange G, by corner. */
  EXCHANGE("1/s");

  private final String unit;

  GalerkinField(String unit) {
    this.unit = unit;
  }

  /** The name of its port. */
  public String port() {
    return "soil.galerkin." + name().toLowerCase(Locale.ROOT);
  }

  Port output() {
    int size =
        switch (this) {
          case ESTIMATES -> 3;
          case INTERPOLATION_ERROR -> 1;
          default -> Port.ANY_SIZE;
        };
    return new Port.Output(port(), unit, size);
  }
}
