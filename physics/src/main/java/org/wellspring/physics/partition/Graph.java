package org.wellspring.physics.partition;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.grid.Connections;

/**
 * An undirected graph in compressed rows, in which each edge stands at both of its ends.
 *
 * @param size the number of cells in each vertex
 * @param cost of cutting each edge
 */
record Graph(int[] size, int[] start, int[] neighbour, int[] cost) {
  /** The cost of cutting the weakest connection... */
  private static final int FACE_COST = 4;

  /** ...and this more for each of its two cells that has none stronger. */
  private static final double STRENGTH_COST = 2;

  /** One vertex for each cell. */
  static Graph of(int cells, Connections connections) {
    int[] first = connections.first();
    int[] second = connections.second();
    double[] transmissibility = connections.transmissibility();
    int[] start = new int[cells + 1];
    double[] strongest = new double[cells];
    Arrays.fill(strongest, Double.MIN_NORMAL);
    for (int[] ends : List.of(first, second)) {
      for (int face = 0; face < ends.length; face++) {
        start[ends[face] + 1]++;
        strongest[ends[face]] = Math.max(strongest[ends[face]], transmissibility[face]);
      }
    }
    int[] size = new int[cells];
    for (int cell = 0; cell < cells; cell++) {
      size[cell] = 1;
      start[cell + 1] += start[cell];
    }
    Graph graph = new Graph(size, start, new int[start[cells]], new int[start[cells]]);
    int[] next = start.clone();
    for (int face = 0; face < first.length; face++) {
      double value = transmissibility[face];
      double strength = value / strongest[first[face]] + value / strongest[second[face]];
      int cost = FACE_COST + (int) (STRENGTH_COST * strength + 0.5);
      graph.put(next[first[face]]++, second[face], cost);
      graph.put(next[second[face]]++, first[face], cost);
    }
    return graph;
  }

  int vertexCount() {
    return size.length;
  }

  int totalSize() {
    return Arrays.stream(size).sum();
  }

  /**
   * Merges the vertices of each group, and drops those whose group is negative.
   *
   * @param mate the other vertex of each one's group, or itself; groups are numbered in the order
   *     of their first vertices
   */
  Graph merge(int[] group, int[] mate, int groups) {
    int most = 0;
    for (int vertex = 0; vertex < group.length; vertex++) {
      most += group[vertex] < 0 ? 0 : start[vertex + 1] - start[vertex];
    }
    Graph merged = new Graph(new int[groups], new int[groups + 1], new int[most], new int[most]);
    int[] slots = new int[groups];
    Arrays.fill(slots, -1);
    for (int vertex = 0; vertex < group.length; vertex++) {
      if (group[vertex] >= 0 && mate[vertex] >= vertex) {
        merged.start[group[vertex] + 1] = merged.start[group[vertex]];
        merged.absorb(this, vertex, group, slots);
        if (mate[vertex] > vertex) {
          merged.absorb(this, mate[vertex], group, slots);
        }
      }
    }
    return merged;
  }

  /** Extends the last row; {@code slots} tells where each neighbour was last written. */
  private void absorb(Graph fine, int vertex, int[] group, int[] slots) {
    int row = group[vertex];
    size[row] += fine.size[vertex];
    for (int k = fine.start[vertex]; k < fine.start[vertex + 1]; k++) {
      int other = group[fine.neighbour[k]];
      if (other < 0 || other == row) {
        continue;
      }
      if (slots[other] >= start[row]) {
        cost[slots[other]] += fine.cost[k];
      } else {
        slots[other] = start[row + 1]++;
        put(slots[other], other, fine.cost[k]);
      }
    }
  }

  private void put(int slot, int other, int edgeCost) {
    neighbour[slot] = other;
    cost[slot] = edgeCost;
  }
}
