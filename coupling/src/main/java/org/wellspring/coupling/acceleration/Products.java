package org.wellspring.coupling.acceleration;

/**
 * Inner products of one field's residuals r = g - x, newest first.
 *
 * @param gram r_i . r_j, row by row
 * @param scale the field's squared norm, which makes fields of different units comparable
 */
public record Products(double[] gram, double scale) {}
