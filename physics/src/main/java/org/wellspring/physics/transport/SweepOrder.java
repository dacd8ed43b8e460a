package org.wellspring.physics.transport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.wellspring.participant.Snapshot;
import org.wellspring.physics.reservoir.Domain;

/**
 * The parts that a sweep visits, each in flow order: the slabs, and last the cells that border an
 * earlier slab. A flux is small when it turns, so an order stays good for many steps. It is kept
 * until the cells that had to be solved again have cost as much as sorting.
 */
final class SweepOrder {
  private static final String CELLS = "sweep-order";
  private static final String REPEATS = "sweep-repeats";

  /** The cost of sorting a cell, in solves. */
  private static final double SORT_COST = 0.3;

  private static final State UNSORTED = new State(new int[0][], Double.MAX_VALUE);

  /** The cells of each part, and the repeated solves since they were sorted. */
  private record State(int[][] cells, double repeats) {}

  private final Domain domain;
  private final FlowOrder[] parts;
  private State current = UNSORTED;
  private State accepted = UNSORTED;

  SweepOrder(Domain domain, Pairs pairs) {
    this.domain = domain;
    BitSet border = new BitSet();
    for (int face : domain.slabs().seams()) {
      int cell = domain.grid().connections().second()[face];
      border.set(cell);
      if (pairs.partner(cell) != Pairs.NO_PARTNER) {
        border.set(pairs.partner(cell));
      }
    }
    int slabs = domain.slabs().count();
    int[] pending = new int[domain.cells()];
    parts = new FlowOrder[slabs + 1];
    for (int slab = 0; slab < slabs; slab++) {
      int first = domain.firstCell(slab);
      BitSet inner = border.get(first, domain.endCell(slab));
      inner.flip(0, domain.endCell(slab) - first);
      parts[slab] = new FlowOrder(domain.links(), inner, first, pending);
    }
    parts[slabs] = new FlowOrder(domain.links(), border, 0, pending);
  }

  int[] cells(int part) {
    return current.cells[part];
  }

  /** Sorts if that has become worth its cost, and says whether it did. */
  boolean refresh(double[] totalFlux) {
    if (current.repeats <= SORT_COST * domain.ownedCells()) {
      return false;
    }
    int[][] cells = new int[parts.length][];
    domain.forEachSlab(slab -> cells[slab] = parts[slab].sort(totalFlux));
    cells[parts.length - 1] = parts[parts.length - 1].sort(totalFlux);
    current = new State(cells, 0);
    return true;
  }

  void countRepeats(int solves) {
    current = new State(current.cells, current.repeats + solves);
  }

  /** Starts an attempt at a step; after a change of controls, the flow may go anywhere. */
  void begin(boolean restart) {
    current = restart ? UNSORTED : accepted;
  }

  void accept() {
    accepted = current;
  }

  void save(Map<String, double[]> arrays) {
    arrays.put(
        CELLS,
        Arrays.stream(accepted.cells).flatMapToInt(Arrays::stream).asDoubleStream().toArray());
    arrays.put(REPEATS, new double[] {accepted.repeats});
  }

  void restore(Snapshot snapshot) {
    double[] saved = snapshot.get(CELLS);
    int[][] cells = new int[saved.length == 0 ? 0 : parts.length][];
    for (int part = 0, at = 0; part < cells.length; part++) {
      cells[part] = new int[parts[part].size()];
      for (int k = 0; k < cells[part].length; k++) {
        cells[part][k] = (int) saved[at++];
      }
    }
    accepted = new State(cells, snapshot.get(REPEATS)[0]);
    current = accepted;
  }
}
