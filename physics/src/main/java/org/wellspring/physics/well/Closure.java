package org.wellspring.physics.well;

/**
 * Something that a well closed at an economic limit, or as it died.
 *
 * @param time seconds from the start
 * @param cell the cell of the connection, or {@link #WHOLE_WELL}
 * @param cause such as "its water cut is above the limit"
 */
public record Closure(double time, int cell, String cause) {
  public static final int WHOLE_WELL = -1;
}
