package org.wellspring.results.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/** Sums over the cells of the field, a region or a block. The grid is walked once, if at all. */
final class Census<T> {
  private final int[] regionOfCell;
  private final Supplier<T> empty;
  private final ObjIntConsumer<T> addCell;
  private final BiConsumer<T, T> addSum;

  /** The field, then the cells in no region, then each region. */
  private final List<T> sums = new ArrayList<>();

  Census(
      int[] regionOfCell, Supplier<T> empty, ObjIntConsumer<T> addCell, BiConsumer<T, T> addSum) {
    this.regionOfCell = regionOfCell;
    this.empty = empty;
    this.addCell = addCell;
    this.addSum = addSum;
  }

  T of(Subject subject) {
    if (subject.level() == Level.BLOCK) {
      T block = empty.get();
      addCell.accept(block, subject.index());
      return block;
    }
    if (sums.isEmpty()) {
      walk();
    }
    return sums.get(subject.level() == Level.REGION ? 2 + subject.index() : 0);
  }

  private void walk() {
    sums.add(empty.get());
    for (int cell = 0; cell < regionOfCell.length; cell++) {
      int place = 2 + regionOfCell[cell];
      while (sums.size() <= place) {
        sums.add(empty.get());
      }
      addCell.accept(sums.get(place), cell);
    }
    for (T part : sums.subList(1, sums.size())) {
      addSum.accept(sums.get(0), part);
    }
  }
}
