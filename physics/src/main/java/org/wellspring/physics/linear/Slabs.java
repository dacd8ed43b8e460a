package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.wellspring.participant.Workers;

/** Contiguous ranges of rows for threads to share. They depend on the matrix's size alone. */
final class Slabs {
  /** Below this many entries a slab is done before another thread has woken up. */
  private static final int MIN_ENTRIES = 40_000;

  private static final int MAX_SLABS = 8;

  private final int[] bounds;
  private final Workers workers;

  /** Work on the rows {@code from} (inclusive) to {@code to} (exclusive). */
  interface Task {
    void run(int slab, int from, int to);
  }

  /** Cuts compressed rows into a power of two of slabs with about equally many entries. */
  Slabs(int[] rowStart, Workers workers) {
    int rows = rowStart.length - 1;
    int entries = rowStart[rows];
    int count = Integer.highestOneBit(Math.max(1, Math.min(MAX_SLABS, entries / MIN_ENTRIES)));
    this.workers = workers;
    bounds = new int[count + 1];
    for (int slab = 1; slab < count; slab++) {
      int found = Arrays.binarySearch(rowStart, (int) ((long) entries * slab / count));
      bounds[slab] = found >= 0 ? found : -found - 1;
    }
    bounds[count] = rows;
  }

  int count() {
    return bounds.length - 1;
  }

  Workers workers() {
    return workers;
  }

  void forEachRow(IntConsumer action) {
    forEach(
        (slab, from, to) -> {
          for (int row = from; row < to; row++) {
            action.accept(row);
          }
        });
  }

  void forEach(Task task) {
    if (count() == 1) {
      task.run(0, 0, bounds[1]);
    } else {
      workers.forEach(count(), slab -> task.run(slab, bounds[slab], bounds[slab + 1]));
    }
  }
}
