package org.wellspring.results.summary;

import java.util.function.ToDoubleFunction;

/** A number that can be read off a subject, such as a set of wells or of cells, in SI. */
record Measure<T>(Unit unit, ToDoubleFunction<T> reading) {
  /** A quotient that is zero where there is nothing to divide by, as in a shut well. */
  static double ratio(double numerator, double denominator) {
    return denominator > 0 ? numerator / denominator : 0;
  }
}
