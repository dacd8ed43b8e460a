package org.wellspring.coupling.acceleration;

import java.util.Arrays;

/**
 * Inner products of one field's residuals r = g - x, newest first.
 *
 * @param gram r_i . r_j, row by row
 * @param scale the field's squared norm, which makes fields of different units comparable
 */
public record Products(double[] gram, double scale) {
  /** The products of a field of which this and the other are parts. */
  public Products plus(Products other) {
    double[] sum = gram.clone();
    Arrays.setAll(sum, i -> gram[i] + other.gram[i]);
    return new Products(sum, scale + other.scale);
  }
}
