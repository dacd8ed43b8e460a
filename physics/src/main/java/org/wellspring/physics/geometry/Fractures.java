package org.wellspring.physics.geometry;

import org.wellspring.physics.grid.Continua;

/**
 * How the rock is broken into blocks. The arrays have a value for each place: for each cell of the
 * matrix, in natural order.
 *
 * @param shapeFactor in 1/m2. With the matrix's permeability along X, it sets the transfer.
 * @param height of the blocks, in m; 0 where gravity does not drain them
 */
public record Fractures(Continua continua, double[] shapeFactor, double[] height) {
  public static final Fractures NONE = new Fractures(Continua.SINGLE, new double[0], new double[0]);
}
