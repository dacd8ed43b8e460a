package org.wellspring.physics.linear;

import java.util.BitSet;

/**
 * The first pass of Ruge and Stüben's coarsening: the point that most others need becomes coarse,
 * those that depend on it become fine, and their other strong neighbours gain in weight.
 */
final class Coarsening {
  private static final int NONE = -1;
  private static final byte UNDECIDED = 0;
  private static final byte COARSE = 1;
  private static final byte FINE = 2;

  private final FloatRows strong;
  private final FloatRows dependants;
  private final byte[] state;
  private final int[] weight;
  private final int size;

  // One circular queue of undecided points per weight; that of weight w starts at size + w.
  private final int[] next;
  private final int[] previous;
  private int topWeight;

  /** Each point's number on the coarse level, negative for a fine point. */
  record Split(int[] coarseIndex, int coarseCount) {}

  private Coarsening(FloatRows strong) {
    this.strong = strong;
    size = strong.rowCount();
    dependants = strong.weightedTranspose(size, new double[size]);
    state = new byte[size];
    weight = new int[size];
    for (int point = 0; point < size; point++) {
      weight[point] = dependants.start()[point + 1] - dependants.start()[point];
      topWeight = Math.max(topWeight, weight[point]);
    }
    next = new int[size + 2 * topWeight + 1];
    previous = new int[next.length];
    for (int head = size; head < next.length; head++) {
      next[head] = head;
      previous[head] = head;
    }
  }

  /** The {@code forced} points are coarse whatever their couplings. */
  static Split split(FloatRows strong, BitSet forced) {
    return new Coarsening(strong).run(forced);
  }

  private Split run(BitSet forced) {
    forced.stream().forEach(point -> state[point] = COARSE);
    for (int point = 0; point < size; point++) {
      if (state[point] == UNDECIDED) {
        enqueue(point);
      }
    }

    while (topWeight > 0) {
      int point = next[size + topWeight];
      if (point >= size) {
        topWeight--;
      } else {
        makeCoarse(point);
      }
    }
    int[] coarseIndex = new int[size];
    int count = 0;
    for (int point = 0; point < size; point++) {
      if (state[point] == UNDECIDED && isStranded(point)) {
        state[point] = COARSE;
      }
      coarseIndex[point] = state[point] == COARSE ? count++ : NONE;
    }
    return new Split(coarseIndex, count);
  }

  /** Whether a point that nobody needs has strong neighbours, but none to interpolate through. */
  private boolean isStranded(int point) {
    for (int k = strong.start()[point]; k < strong.start()[point + 1]; k++) {
      if (state[strong.columns()[k]] != UNDECIDED) {
        return false;
      }
    }
    return strong.start()[point] < strong.start()[point + 1];
  }

  private void makeCoarse(int point) {
    dequeue(point);
    state[point] = COARSE;
    for (int k = dependants.start()[point]; k < dependants.start()[point + 1]; k++) {
      int dependant = dependants.columns()[k];
      if (state[dependant] == UNDECIDED) {
        dequeue(dependant);
        state[dependant] = FINE;
        reweighNeighbours(dependant, 1);
      }
    }
    reweighNeighbours(point, -1);
  }

  private void reweighNeighbours(int point, int change) {
    for (int k = strong.start()[point]; k < strong.start()[point + 1]; k++) {
      int neighbour = strong.columns()[k];
      if (state[neighbour] == UNDECIDED) {
        dequeue(neighbour);
        weight[neighbour] += change;
        enqueue(neighbour);
      }
    }
  }

  private void enqueue(int point) {
    int head = size + weight[point];
    previous[point] = previous[head];
    next[point] = head;
    next[previous[head]] = point;
    previous[head] = point;
    topWeight = Math.max(topWeight, weight[point]);
  }

  private void dequeue(int point) {
    next[previous[point]] = next[point];
    previous[next[point]] = previous[point];
  }
}
