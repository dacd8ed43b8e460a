package org.wellspring.physics.partition;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wellspring.physics.grid.Connections;
import org.wellspring.physics.grid.Grid;

/**
 * Divides the connection graph of a grid by multilevel recursive bisection (Karypis and Kumar
 * 1998), into parts of nearly equal size with few and weak connections between them.
 */
public final class Partitioner {
  /** The share by which each bisection may miss the size of its smaller half. */
  private static final double SLACK = 0.004;

  private Partitioner() {}

  /** The subdomain of each active cell. None is empty, and a matrix cell goes with its fracture. */
  public static int[] of(Grid grid, int count) {
    return of(grid.cellCount(), grid.connections(), grid.blocks().matrix(), count);
  }

  /** Each of the {@code paired} cells stays with the cell after it. */
  static int[] of(int cells, Connections connections, int[] paired, int count) {
    int most = cells - paired.length;
    if (count < 1 || count > most) {
      throw new IllegalArgumentException(
          "the grid can be divided into 1 to " + most + " subdomains, not " + count);
    }
    if (count == 1) {
      return new int[cells];
    }
    Graph graph = Graph.of(cells, connections);
    if (paired.length == 0) {
      return divide(graph, count);
    }
    int[] mate = IntStream.range(0, cells).toArray();
    for (int cell : paired) {
      mate[cell] = cell + 1;
      mate[cell + 1] = cell;
    }
    Matching pairs = Matching.of(mate);
    return pairs.expand(divide(pairs.contract(graph), count));
  }

  private static int[] divide(Graph graph, int count) {
    int[] counts = {count / 2, count - count / 2};
    int target = (int) Math.round((double) graph.totalSize() * counts[0] / count);
    int[] side = Bisection.of(graph, target, (int) (SLACK * target));
    int[] owner = new int[side.length];
    fillUp(side, 0, counts[0]);
    fillUp(side, 1, counts[1]);
    for (int half = 0; half < 2; half++) {
      int[] index = new int[side.length];
      int members = 0;
      for (int vertex = 0; vertex < side.length; vertex++) {
        index[vertex] = side[vertex] == half ? members++ : -1;
      }
      int[] parts =
          counts[half] == 1
              ? new int[members]
              : divide(
                  graph.merge(index, IntStream.range(0, side.length).toArray(), members),
                  counts[half]);
      for (int vertex = 0; vertex < side.length; vertex++) {
        if (index[vertex] >= 0) {
          owner[vertex] = half * counts[0] + parts[index[vertex]];
        }
      }
    }
    return owner;
  }

  /** Gives a half at least one vertex for each of its subdomains. */
  private static void fillUp(int[] side, int half, int needed) {
    long missing =
        needed - Arrays.stream(side).filter(taken -> taken == half).limit(needed).count();
    for (int vertex = 0; missing > 0; vertex++) {
      missing -= side[vertex] == half ? 0 : 1;
      side[vertex] = half;
    }
  }
}
