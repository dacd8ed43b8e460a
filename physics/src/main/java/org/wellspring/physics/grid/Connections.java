package org.wellspring.physics.grid;

/**
 * The pairs of active cells that fluid can pass between, with {@code first < second}, sorted by
 * {@code first}. Transmissibility is positive, in m3.
 */
public record Connections(int[] first, int[] second, double[] transmissibility) {
  public int count() {
    return first.length;
  }
}
