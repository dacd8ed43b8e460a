package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.BitSet;
import org.wellspring.physics.grid.Links;

/**
 * Lists a set of cells so that each comes after those that feed it (Natvig and Lie 2008). Of all
 * such orders it takes one that walks through memory: up and down the cell numbers in turn, taking
 * each cell whose feeders are placed, and stepping back only a little way.
 */
final class FlowOrder {
  /** A pass steps back by at most this many cells, whose data are still in the cache. */
  private static final int REACH = 2048;

  // What is pending for a cell that waits for no other; a placed cell or a stranger has 0.
  private static final int READY = 1;

  /** Added while a cell is on the trail that leads up to a cycle. */
  private static final int ON_TRAIL = 1 << 30;

  private final int[] start;
  private final int[] neighbour;
  private final int[] side;
  private final int[] pending;
  private final BitSet members;
  private final int first;
  private final BitSet ready = new BitSet();
  private int[] trail = new int[64];
  private int[] cells = {};
  private int depth;
  private int placed;

  /**
   * Members count from cell {@code first}. Orders share {@code pending}, one zero for each cell;
   * sets that do not touch may sort at once.
   */
  FlowOrder(Links links, BitSet members, int first, int[] pending) {
    start = links.start();
    neighbour = links.neighbour();
    side = links.side();
    this.members = members;
    this.first = first;
    this.pending = pending;
  }

  int size() {
    return members.cardinality();
  }

  /** The members in order, in a new array. */
  int[] sort(double[] totalFlux) {
    cells = new int[size()];
    countFeeders(totalFlux);
    placed = 0;
    depth = 0;
    int root = 0;
    boolean rising = true;
    for (int at = 0; placed < cells.length; ) {
      int next = rising ? ready.nextSetBit(at) : ready.previousSetBit(at);
      if (next >= 0) {
        ready.clear(next);
        at = next;
        place(first + at, rising, totalFlux);
      } else if (!ready.isEmpty()) {
        rising = !rising;
      } else {
        while (!members.get(root) || pending[first + root] == 0) {
          root++;
        }
        at = cellOnCycle(first + root, totalFlux) - first;
        ready.set(at);
      }
    }
    return cells;
  }

  private void countFeeders(double[] totalFlux) {
    for (int at = members.nextSetBit(0); at >= 0; at = members.nextSetBit(at + 1)) {
      pending[first + at] = READY;
    }
    for (int at = members.nextSetBit(0); at >= 0; at = members.nextSetBit(at + 1)) {
      int cell = first + at;
      int count = READY;
      for (int link = start[cell], end = start[cell + 1]; link < end; link++) {
        count += feeds(side[link] ^ 1, totalFlux) & (-pending[neighbour[link]] >>> 31);
      }
      pending[cell] = count;
      if (count == READY) {
        ready.set(at);
      }
    }
  }

  /** 1 if fluid leaves by this side of a connection, else 0; without a branch to mispredict. */
  private static int feeds(int side, double[] totalFlux) {
    long bits = Double.doubleToRawLongBits(totalFlux[side >> 1]) ^ ((long) side << 63);
    return (int) ((-bits & ~bits) >>> 63);
  }

  /** Places the cell at the front of a pass, and those close behind it that this sets free. */
  private void place(int front, boolean rising, double[] totalFlux) {
    int next = placed;
    int end = placed;
    cells[end++] = front;
    pending[front] = 0;
    while (next < end) {
      int cell = cells[next++];
      for (int link = start[cell], last = start[cell + 1]; link < last; link++) {
        int other = neighbour[link];
        int count = pending[other];
        if ((feeds(side[link], totalFlux) & (-count >>> 31)) == 0) {
          continue;
        }
        pending[other] = count - 1;
        if (((count - 1) & ~ON_TRAIL) == READY) {
          int behind = rising ? front - other : other - front;
          pending[other] = 0;
          if (behind > 0 && behind <= REACH) {
            cells[end++] = other;
          } else {
            ready.set(other - first);
          }
        }
      }
    }
    placed = end;
  }

  /** Follows waiting feeders upstream until they repeat. The trail serves the next cycle too. */
  private int cellOnCycle(int root, double[] totalFlux) {
    while (depth > 0 && pending[trail[depth - 1]] == 0) {
      depth--;
    }
    int cell = depth == 0 ? root : trail[--depth];
    while (true) {
      trail = depth < trail.length ? trail : Arrays.copyOf(trail, 2 * depth);
      trail[depth++] = cell;
      pending[cell] |= ON_TRAIL;
      int link = start[cell];
      while (feeds(side[link] ^ 1, totalFlux) == 0 || pending[neighbour[link]] == 0) {
        link++;
      }
      if (pending[neighbour[link]] >= ON_TRAIL) {
        return cell;
      }
      cell = neighbour[link];
    }
  }
}
