package org.wellspring.benchmark.study;

import org.wellspring.verify.Comparison;

/** Checks of a quantity that has a limit on one side only. */
final class Bounds {
  private Bounds() {}

  /** Its tolerance is whatever it has to spare. */
  static Comparison atLeast(String quantity, double limit, double got) {
    return new Comparison(quantity + ", at least", limit, got, Math.max(0, got - limit));
  }

  static Comparison atMost(String quantity, double limit, double got) {
    return new Comparison(quantity + ", at most", limit, got, Math.max(0, limit - got));
  }
}
