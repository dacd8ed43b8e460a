package org.wellspring.results;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What writers carry across a checkpoint. One method of each serves both ways: when saving, a call
 * notes its value and returns it; when resuming, it returns what was noted under that name.
 *
 * <p>Values are numbers, flags, texts, enums, arrays of numbers, and lists, optionals, maps by name
 * and records of these. Nobody may change them until the checkpoint is written.
 */
public interface Memo {
  <T> T keep(String name, T value, Class<T> type);

  /** The result is never a view of the items. */
  <T> List<T> keepAll(String name, Collection<T> items, Class<T> type);

  /** A memo with names of its own. */
  Memo part(String name);

  default boolean keep(String name, boolean value) {
    return keep(name, value, Boolean.class);
  }

  default int keep(String name, int value) {
    return keep(name, value, Integer.class);
  }

  default long keep(String name, long value) {
    return keep(name, value, Long.class);
  }

  default double keep(String name, double value) {
    return keep(name, value, Double.class);
  }

  default <T> @Nullable T keepIfAny(String name, @Nullable T value, Class<T> type) {
    List<T> kept = keepAll(name, value == null ? List.of() : List.of(value), type);
    return kept.isEmpty() ? null : kept.get(0);
  }

  /** Keeps the content of a collection, in place. */
  default <T> void refill(String name, Collection<T> items, Class<T> type) {
    List<T> kept = keepAll(name, items, type);
    items.clear();
    items.addAll(kept);
  }
}
