package org.wellspring.physics.grid;

/**
 * The pairs of active cells that fluid can pass between, with {@code first < second}, sorted by
 * {@code first}. Transmissibility is in m3, and positive except between the pairs of {@link
 * MatrixBlocks}.
 */
public record Connections(int[] first, int[] second, double[] transmissibility) {
  public int count() {
    return first.length;
  }
}
