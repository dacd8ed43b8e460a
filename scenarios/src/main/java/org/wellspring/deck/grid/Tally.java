package org.wellspring.deck.grid;

import org.wellspring.physics.grid.Dimensions;

/** Counts the cells that share a problem, so that one message can stand for all. */
final class Tally {
  private final Dimensions box;
  private int first = Integer.MAX_VALUE;
  private int count;

  Tally(Dimensions box) {
    this.box = box;
  }

  void addIf(boolean condition, int cell) {
    if (condition) {
      first = Math.min(first, cell);
      count++;
    }
  }

  boolean any() {
    return count > 0;
  }

  /** The first in natural order. */
  int first() {
    return first;
  }

  @Override
  public String toString() {
    return "cell " + box.label(first) + (count == 1 ? "" : ", one of " + count + " such cells");
  }
}
