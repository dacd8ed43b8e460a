package org.wellspring.results.cells;

/**
 * Something with a value in each cell.
 *
 * @param name as an array is called, such as {@code SWAT}
 * @param label as an axis is called, such as "Water saturation"
 * @param unit empty for a pure number
 */
public record Property(String name, String label, String unit, Kind kind) {
  /** What values to expect. */
  public enum Kind {
    ANY,
    /** Between 0 and 1. */
    SATURATION,
    /** Never negative, and spread over decades. */
    PERMEABILITY
  }
}
