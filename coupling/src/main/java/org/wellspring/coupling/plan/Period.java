package org.wellspring.coupling.plan;

/**
 * The span from the previous report time to the next. Times are in seconds.
 *
 * @param end the report time, from the start of the run
 * @param restart whether controls change as the period starts, so that steps restart small
 * @param firstStep a cap on the period's first step; infinite for none
 * @param maxStep a cap on every step; infinite for none
 */
public record Period(double end, boolean restart, double firstStep, double maxStep) {
  /** A period that leaves the step size to the coordinator. */
  public static Period until(double end, boolean restart) {
    return new Period(end, restart, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
