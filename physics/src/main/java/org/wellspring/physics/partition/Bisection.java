package org.wellspring.physics.partition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/**
 * A graph cut in two: coarsened by matching, cut where it is small, and improved on each finer
 * level by the moves of Fiduccia and Mattheyses (1982).
 */
final class Bisection {
  private static final int COARSEST = 120;
  private static final int TRIALS = 8;
  private static final int MAX_PASSES = 6;

  /** A pass ends after this many moves that have led to nothing better. */
  private static final int PATIENCE = 200;

  private final Graph graph;
  private final int[] side;
  private final int slack;

  /** What moving each vertex to the other side would take off the cut. */
  private final int[] gain;

  /** The cost of each vertex's edges across the cut. */
  private final int[] across;

  private final boolean[] locked;
  private final List<Queue<Long>> candidates =
      List.of(new PriorityQueue<>(), new PriorityQueue<>());
  private final int[] nextUnlocked = new int[2];
  private long cut;

  /** The cells on side 0 beyond its target. */
  private int surplus;

  private Bisection(Graph graph, int[] side, int target, int slack) {
    this.graph = graph;
    this.side = side;
    gain = new int[side.length];
    across = new int[side.length];
    locked = new boolean[side.length];
    surplus = -target;
    int largest = 0;
    for (int vertex = 0; vertex < side.length; vertex++) {
      weigh(vertex);
      largest = Math.max(largest, graph.size()[vertex]);
    }
    this.slack = Math.max(slack, largest / 2);
  }

  /** Each vertex's side, 0 or 1. Side 0 gets {@code target} cells, give or take {@code slack}. */
  static int[] of(Graph graph, int target, int slack) {
    int vertices = graph.vertexCount();
    if (vertices > COARSEST) {
      Matching matching = Matching.heavyEdges(graph, 3 * (graph.totalSize() / COARSEST));
      if (matching.groups() < 0.95 * vertices) {
        int[] side = matching.expand(of(matching.contract(graph), target, slack));
        return new Bisection(graph, side, target, slack).improve().side;
      }
    }
    int trials = Math.min(TRIALS, vertices);
    return IntStream.range(0, trials)
        .mapToObj(trial -> grow(graph, trial * (vertices / trials), target, slack))
        .min(Comparator.comparingInt(Bisection::imbalance).thenComparingLong(tried -> tried.cut))
        .orElseThrow()
        .side;
  }

  /** Side 0 starts as one vertex, and the moves that restore the balance make it grow. */
  private static Bisection grow(Graph graph, int seed, int target, int slack) {
    int[] side = new int[graph.vertexCount()];
    Arrays.fill(side, 1);
    side[seed] = 0;
    return new Bisection(graph, side, target, slack).improve();
  }

  private void weigh(int vertex) {
    for (int k = graph.start()[vertex]; k < graph.start()[vertex + 1]; k++) {
      boolean crosses = side[graph.neighbour()[k]] != side[vertex];
      across[vertex] += crosses ? graph.cost()[k] : 0;
      gain[vertex] += crosses ? graph.cost()[k] : -graph.cost()[k];
    }
    if (side[vertex] == 0) {
      surplus += graph.size()[vertex];
      cut += across[vertex];
    }
  }

  private int imbalance() {
    return Math.max(0, Math.abs(surplus) - slack);
  }

  private Bisection improve() {
    int[] moves = new int[side.length];
    int passes = 1;
    while (pass(moves) && passes < MAX_PASSES) {
      passes++;
    }
    return this;
  }

  /** Moves vertices off the fuller side, each once, and goes back to the best state it met. */
  private boolean pass(int[] moves) {
    candidates.forEach(Queue::clear);
    Arrays.fill(locked, false);
    Arrays.fill(nextUnlocked, 0);
    for (int vertex = 0; vertex < side.length; vertex++) {
      offer(vertex);
    }
    long bestCut = cut;
    int bestImbalance = imbalance();
    int kept = 0;
    int made = 0;
    while (made - kept < Math.min(PATIENCE, 10 + side.length / 8)) {
      int vertex = pick(surplus > 0 ? 0 : 1);
      if (vertex < 0) {
        break;
      }
      locked[vertex] = true;
      moves[made++] = vertex;
      flip(vertex);
      for (int k = graph.start()[vertex]; k < graph.start()[vertex + 1]; k++) {
        offer(graph.neighbour()[k]);
      }
      if (imbalance() < bestImbalance || (imbalance() == bestImbalance && cut < bestCut)) {
        bestCut = cut;
        bestImbalance = imbalance();
        kept = made;
      }
    }
    while (made > kept) {
      flip(moves[--made]);
    }
    return kept > 0;
  }

  private void offer(int vertex) {
    if (across[vertex] > 0 && !locked[vertex]) {
      candidates.get(side[vertex]).add(key(vertex));
    }
  }

  /** Sorts by falling gain, then by number. */
  private long key(int vertex) {
    return ((long) -gain[vertex] << Integer.SIZE) | vertex;
  }

  /** The best vertex on the cut; if a side has none and is too full, any; otherwise -1. */
  private int pick(int from) {
    Queue<Long> queue = candidates.get(from);
    while (!queue.isEmpty()) {
      long key = queue.remove();
      int vertex = (int) key;
      if (!locked[vertex] && key == key(vertex)) {
        return vertex;
      }
    }
    while (imbalance() > 0 && nextUnlocked[from] < side.length) {
      int vertex = nextUnlocked[from]++;
      if (side[vertex] == from && !locked[vertex]) {
        return vertex;
      }
    }
    return -1;
  }

  private void flip(int vertex) {
    surplus += side[vertex] == 0 ? -graph.size()[vertex] : graph.size()[vertex];
    side[vertex] ^= 1;
    cut -= gain[vertex];
    across[vertex] -= gain[vertex];
    gain[vertex] = -gain[vertex];
    for (int k = graph.start()[vertex]; k < graph.start()[vertex + 1]; k++) {
      int other = graph.neighbour()[k];
      int change = side[other] == side[vertex] ? -graph.cost()[k] : graph.cost()[k];
      across[other] += change;
      gain[other] += 2 * change;
    }
  }
}
