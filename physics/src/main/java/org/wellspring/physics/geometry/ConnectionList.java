package org.wellspring.physics.geometry;

import java.util.Arrays;
import org.wellspring.physics.grid.Connections;

/** A growing list of connections between cells that are named in natural order. */
final class ConnectionList {
  private int[] from;
  private int[] to;
  private double[] values;
  private int count;

  ConnectionList(int capacity) {
    from = new int[capacity];
    to = new int[capacity];
    values = new double[capacity];
  }

  void add(int cell, int other, double transmissibility) {
    if (count == from.length) {
      int capacity = count + count / 4 + 16;
      from = Arrays.copyOf(from, capacity);
      to = Arrays.copyOf(to, capacity);
      values = Arrays.copyOf(values, capacity);
    }
    from[count] = cell;
    to[count] = other;
    values[count++] = transmissibility;
  }

  /** The connections by active cell numbers, sorted by the first cell and then by the second. */
  Connections renumbered(int[] activeIndex, int cells) {
    int[] next = new int[cells + 1];
    for (int n = 0; n < count; n++) {
      next[Math.min(activeIndex[from[n]], activeIndex[to[n]]) + 1]++;
    }
    for (int cell = 0; cell < cells; cell++) {
      next[cell + 1] += next[cell];
    }
    int[] first = new int[count];
    Arrays.fill(first, -1);
    Connections sorted = new Connections(first, new int[count], new double[count]);
    for (int n = 0; n < count; n++) {
      insert(sorted, next, activeIndex[from[n]], activeIndex[to[n]], values[n]);
    }
    return sorted;
  }

  private static void insert(Connections sorted, int[] next, int a, int b, double value) {
    int[] first = sorted.first();
    int[] second = sorted.second();
    double[] transmissibility = sorted.transmissibility();
    int low = Math.min(a, b);
    int high = Math.max(a, b);
    int at = next[low]++;
    first[at] = low;
    while (at > 0 && first[at - 1] == low && second[at - 1] > high) {
      second[at] = second[at - 1];
      transmissibility[at] = transmissibility[at - 1];
      at--;
    }
    second[at] = high;
    transmissibility[at] = value;
  }
}
