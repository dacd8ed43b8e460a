package org.wellspring.results.summary;

/** How a summary vector is read, in SI. */
record Measure(Unit unit, Formula formula) {
  /** The value for one subject at the latest report time. */
  interface Formula {
    double of(Tally tally, Subject subject);
  }

  /** A quotient that is zero where there is nothing to divide by, as in a shut well. */
  static double ratio(double numerator, double denominator) {
    return denominator > 0 ? numerator / denominator : 0;
  }
}
