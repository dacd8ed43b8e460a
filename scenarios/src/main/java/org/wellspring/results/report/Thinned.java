package org.wellspring.results.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.results.Memo;

/** Keeps evenly spaced items of a sequence of any length, with its first and its last. */
final class Thinned<T> {
  private final int capacity;
  private final List<T> kept = new ArrayList<>();
  private @Nullable T last;
  private long stride = 1;
  private long count;

  /** Keeps at most {@code capacity} items, which must be three or more. */
  Thinned(int capacity) {
    this.capacity = capacity;
  }

  void add(T item) {
    if (count % stride == 0 && kept.size() == capacity - 1) {
      int half = Budget.parts(kept.size(), 2);
      for (int at = 0; at < half; at++) {
        kept.set(at, kept.get(2 * at));
      }
      kept.subList(half, kept.size()).clear();
      stride *= 2;
    }
    boolean due = count++ % stride == 0;
    if (due) {
      kept.add(item);
    }
    last = due ? null : item;
  }

  void keep(Memo memo, Class<T> type) {
    memo.refill("kept", kept, type);
    last = memo.keepIfAny("last", last, type);
    stride = memo.keep("stride", stride);
    count = memo.keep("count", count);
  }

  List<T> items() {
    List<T> items = new ArrayList<>(kept);
    if (last != null) {
      items.add(last);
    }
    return items;
  }

  /** How many were added. */
  long count() {
    return count;
  }
}
