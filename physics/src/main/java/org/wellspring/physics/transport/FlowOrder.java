package org.wellspring.physics.transport;

import org.wellspring.physics.grid.Links;

/**
 * Lists a set of cells so that each comes after those that feed it (Natvig and Lie 2008). A cycle
 * is cut where the search meets it.
 */
final class FlowOrder {
  /** The cells, in order once {@link #sort} has run. */
  final int[] cells;

  private final Links links;
  private final int[] members;
  private final int[] path;
  private final int[] nextLink;

  FlowOrder(Links links, int[] members) {
    this.links = links;
    this.members = members;
    cells = members.clone();
    path = new int[members.length];
    nextLink = new int[members.length];
  }

  /**
   * Sorts by a depth-first search upstream. {@code waiting} is false for all cells before and
   * after, and true meanwhile only for members, so sets that do not touch may sort at once.
   */
  void sort(double[] totalFlux, boolean[] waiting) {
    for (int cell : members) {
      waiting[cell] = true;
    }
    int placed = 0;
    for (int root : members) {
      if (waiting[root]) {
        placed = search(root, placed, totalFlux, waiting);
      }
    }
  }

  private int search(int root, int placedBefore, double[] totalFlux, boolean[] waiting) {
    int[] start = links.start();
    int[] neighbour = links.neighbour();
    int[] side = links.side();
    int placed = placedBefore;
    int depth = 0;
    int cell = root;
    int link = start[root];
    waiting[root] = false;
    while (true) {
      if (link == start[cell + 1]) {
        cells[placed++] = cell;
        if (depth == 0) {
          return placed;
        }
        cell = path[--depth];
        link = nextLink[depth];
      } else if (waiting[neighbour[link]]
          && Links.sign(side[link]) * totalFlux[side[link] >> 1] < 0) {
        path[depth] = cell;
        nextLink[depth++] = link + 1;
        cell = neighbour[link];
        link = start[cell];
        waiting[cell] = false;
      } else {
        link++;
      }
    }
  }
}
