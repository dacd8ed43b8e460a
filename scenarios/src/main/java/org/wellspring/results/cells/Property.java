package org.wellspring.results.cells;

import java.util.Locale;

/**
 * Something with a value in each cell.
 *
 * @param name as an array is called, such as {@code SWAT}
 * @param label as an axis is called, such as "Water saturation"
 * @param unit empty for a pure number
 * @param group the heading under which it is shown, such as "Matrix"; empty in one continuum
 */
public record Property(String name, String label, String unit, Kind kind, String group) {
  public Property(String name, String label, String unit, Kind kind) {
    this(name, label, unit, kind, "");
  }

  /** The same in one of two continua, with a name such as {@code SWAT_MATRIX}. */
  Property in(String continuum) {
    return new Property(
        name + "_" + continuum.toUpperCase(Locale.ROOT), label, unit, kind, continuum);
  }

  /** What values to expect. */
  public enum Kind {
    ANY,
    /** Between 0 and 1. */
    SATURATION,
    /** Never negative, and spread over decades. */
    PERMEABILITY
  }
}
