package org.wellspring.physics.network;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/** What is costly to build for a step size, kept for the few sizes that were last used. */
final class StepCache<T> {
  /** Sizes that agree in all other bits differ by the clock's round-off alone. */
  private static final int DROPPED_BITS = 16;

  private final Map<Double, T> kept = new LinkedHashMap<>(16, 0.75f, true);
  private final int capacity;
  private final DoubleFunction<T> builder;

  StepCache(int capacity, DoubleFunction<T> builder) {
    this.capacity = capacity;
    this.builder = builder;
  }

  /** It is built for the rounded size, so the answer does not depend on what was asked before. */
  T get(double step) {
    double key = rounded(step);
    if (kept.size() == capacity && !kept.containsKey(key)) {
      kept.remove(kept.keySet().iterator().next());
    }
    return kept.computeIfAbsent(key, builder::apply);
  }

  static double rounded(double step) {
    long bits = Double.doubleToLongBits(step) + (1L << (DROPPED_BITS - 1));
    return Double.longBitsToDouble(bits >> DROPPED_BITS << DROPPED_BITS);
  }
}
