package org.wellspring.physics.grid;

/**
 * What a multi-point flux adds to the two-point one. Faces are the connections, then the outer
 * faces of {@link Multipoint}. A face passes mobility x transmissibility x (drop + shift), where
 *
 * <pre>shift[f] = sum over t of weights[f][t] drop[f + offsets[f][t]].</pre>
 *
 * A term names a face and not a cell, so that every drop carries its own hydrostatic head. Faces
 * with equal offsets or equal weights share one array.
 */
public record Stencils(int[][] offsets, double[][] weights) {
  /** The shift of a face, in the unit of the drops. */
  public double shift(int face, double[] drops) {
    int[] offset = offsets[face];
    double[] weight = weights[face];
    double sum = 0;
    for (int term = 0; term < offset.length; term++) {
      sum += weight[term] * drops[face + offset[term]];
    }
    return sum;
  }
}
