package org.wellspring.physics.tracer;

import java.util.Arrays;

/**
 * The nodes of a network in flow order, in blocks: a block is one node, or all the nodes that feed
 * each other in cycles. These are the strongly connected components of Tarjan (1972).
 */
final class Blocks {
  private static final int PLACED = Integer.MAX_VALUE;

  /** Block b is {@code order[start[b]]} to {@code order[start[b + 1] - 1]}. */
  final int[] order;

  final int[] start;
  int count;

  private final Network network;
  private final int[] visit;
  private final int[] earliest;
  private final int[] nextStream;
  private final int[] path;
  private final int[] waiting;
  private int visits;
  private int waitingCount;

  Blocks(Network network) {
    this.network = network;
    order = new int[network.nodes];
    start = new int[network.nodes + 1];
    visit = new int[network.nodes];
    earliest = new int[network.nodes];
    nextStream = new int[network.nodes];
    path = new int[network.nodes];
    waiting = new int[network.nodes];
  }

  void update() {
    Arrays.fill(visit, 0);
    System.arraycopy(network.start, 0, nextStream, 0, network.nodes);
    visits = 0;
    count = 0;
    for (int node = 0; node < network.nodes; node++) {
      if (visit[node] == 0) {
        searchUpstream(node);
      }
    }
  }

  private void searchUpstream(int root) {
    int depth = 0;
    path[0] = root;
    while (depth >= 0) {
      int node = path[depth];
      if (visit[node] == 0) {
        visit[node] = ++visits;
        earliest[node] = visits;
      }
      if (nextStream[node] == network.start[node + 1]) {
        finish(node);
        depth--;
      } else if (visit[network.upstream[nextStream[node]]] == 0) {
        path[++depth] = network.upstream[nextStream[node]];
      } else {
        earliest[node] = Math.min(earliest[node], earliest[network.upstream[nextStream[node]++]]);
      }
    }
  }

  /** Nodes finish after those that feed them, which is also a good order within a block. */
  private void finish(int node) {
    waiting[waitingCount++] = node;
    if (earliest[node] == visit[node]) {
      int first = waitingCount - 1;
      while (first > 0 && visit[waiting[first - 1]] > visit[node]) {
        first--;
      }
      int place = start[count];
      for (int at = first; at < waitingCount; at++) {
        order[place++] = waiting[at];
        earliest[waiting[at]] = PLACED;
      }
      waitingCount = first;
      start[++count] = place;
    }
  }
}
