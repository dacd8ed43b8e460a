package org.wellspring.physics.grid;

/**
 * Each cell's connections, seen from the cell. Links {@code start[cell]} to {@code start[cell + 1]}
 * lead to {@code neighbour[link]} through connection {@code side[link] >> 1}; the low bit is set
 * where the cell is that connection's second.
 */
public record Links(int[] start, int[] neighbour, int[] side) {
  public static Links of(Grid grid) {
    Connections connections = grid.connections();
    int[] first = connections.first();
    int[] second = connections.second();
    int[] start = new int[grid.cellCount() + 1];
    for (int face = 0; face < first.length; face++) {
      start[first[face] + 1]++;
      start[second[face] + 1]++;
    }
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      start[cell + 1] += start[cell];
    }
    int[] next = start.clone();
    int[] neighbour = new int[2 * first.length];
    int[] side = new int[2 * first.length];
    for (int face = 0; face < first.length; face++) {
      neighbour[next[first[face]]] = second[face];
      side[next[first[face]]++] = 2 * face;
      neighbour[next[second[face]]] = first[face];
      side[next[second[face]]++] = 2 * face + 1;
    }
    return new Links(start, neighbour, side);
  }

  /** Turns a flux from first to second into a flux out of the link's cell, and back. */
  public static double sign(int side) {
    return 1 - 2 * (side & 1);
  }

  /** The most links that any cell has. */
  public int maxDegree() {
    int most = 0;
    for (int cell = 0; cell + 1 < start.length; cell++) {
      most = Math.max(most, start[cell + 1] - start[cell]);
    }
    return most;
  }
}
