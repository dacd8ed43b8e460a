package org.wellspring.physics.well;

/**
 * The share of the time that a well is at work. Its rates are those while it works; the reservoir
 * and its totals see them times {@link #overall}.
 *
 * @param own the well's factor
 * @param overall that, times the factors of all groups above it
 */
public record Efficiency(double own, double overall) {
  public static final Efficiency FULL = new Efficiency(1, 1);
}
