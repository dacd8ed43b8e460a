package org.wellspring.physics.well;

/**
 * How a well or a group shares in the limits of the groups above it.
 *
 * @param available whether those may hold it back at all
 * @param rate its guide rate, in m3/s of {@code kind}; 0 to be guided by its potential
 * @param scale multiplies either
 */
public record Guide(boolean available, double rate, WellControl.Rate kind, double scale) {
  public static final Guide POTENTIAL = new Guide(true, 0, WellControl.Rate.RESERVOIR, 1);
  public static final Guide EXEMPT = new Guide(false, 0, WellControl.Rate.RESERVOIR, 1);
}
