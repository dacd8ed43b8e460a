package org.wellspring.physics.grid;

/**
 * The pairs of active cells that fluid can pass between, with {@code first < second}, sorted by
 * {@code first}. Transmissibility is in m3, and positive except between the pairs of {@link
 * MatrixBlocks} and on the diagonals of a {@link FluxLaw}.
 */
public record Connections(int[] first, int[] second, double[] transmissibility) {
  public int count() {
    return first.length;
  }

  /** The connection between two cells of a whole grid, or -1. Ties are sorted by {@code second}. */
  public int find(int one, int other) {
    int low = Math.min(one, other);
    int high = Math.max(one, other);
    int from = 0;
    int to = first.length;
    while (from < to) {
      int at = (from + to) >>> 1;
      int order = first[at] == low ? second[at] - high : first[at] - low;
      if (order == 0) {
        return at;
      }
      from = order < 0 ? at + 1 : from;
      to = order < 0 ? to : at;
    }
    return -1;
  }
}
