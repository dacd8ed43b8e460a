package org.wellspring.physics.partition;

import java.util.Arrays;

/**
 * Vertices in groups of one or two, numbered in the order of their first vertices.
 *
 * @param mate the other vertex of each one's group, or itself
 */
record Matching(int[] mate, int[] group, int groups) {
  /**
   * A later edge must cost this many times more to be chosen, lest rough rock give ragged groups.
   */
  private static final long PREFERENCE = 2;

  static Matching of(int[] mate) {
    int[] group = new int[mate.length];
    int groups = 0;
    for (int vertex = 0; vertex < mate.length; vertex++) {
      group[vertex] = mate[vertex] < vertex ? group[mate[vertex]] : groups++;
    }
    return new Matching(mate, group, groups);
  }

  /** Pairs vertices along costly edges, into groups of at most {@code largest} cells. */
  static Matching heavyEdges(Graph graph, int largest) {
    int[] mate = new int[graph.vertexCount()];
    Arrays.fill(mate, -1);
    for (int vertex = 0; vertex < mate.length; vertex++) {
      if (mate[vertex] < 0) {
        int chosen = choose(graph, vertex, mate, largest - graph.size()[vertex]);
        mate[vertex] = chosen;
        mate[chosen] = vertex;
      }
    }
    return of(mate);
  }

  private static int choose(Graph graph, int vertex, int[] mate, int room) {
    int chosen = vertex;
    int costliest = 0;
    for (int k = graph.start()[vertex]; k < graph.start()[vertex + 1]; k++) {
      int other = graph.neighbour()[k];
      if (mate[other] < 0
          && graph.cost()[k] > PREFERENCE * costliest
          && graph.size()[other] <= room) {
        chosen = other;
        costliest = graph.cost()[k];
      }
    }
    return chosen;
  }

  Graph contract(Graph graph) {
    return graph.merge(group, mate, groups);
  }

  /** Gives each vertex its group's value. */
  int[] expand(int[] ofGroups) {
    int[] values = new int[group.length];
    for (int vertex = 0; vertex < values.length; vertex++) {
      values[vertex] = ofGroups[group[vertex]];
    }
    return values;
  }
}
