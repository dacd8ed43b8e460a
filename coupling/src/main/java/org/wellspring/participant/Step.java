package org.wellspring.participant;

/**
 * Where the run stands when a participant is called.
 *
 * @param index the number of steps accepted before this one
 * @param attempt the number of attempts at this step that were rejected
 * @param iteration the coupling iteration within the attempt, from 0
 * @param pass how often this participant has already solved in this iteration; above 0 only for one
 *     that stands in several stages
 * @param start seconds from the start of the run
 * @param end seconds from the start of the run; exactly the report time when it lands on one
 * @param restart whether the controls changed at {@code start}, so that the past predicts nothing
 * @param tolerance the residual at which the coupling counts as converged; inner solves need be no
 *     tighter than this asks
 */
public record Step(
    long index,
    int attempt,
    int iteration,
    int pass,
    double start,
    double end,
    boolean restart,
    double tolerance) {
  /** The length of the step in seconds. */
  public double size() {
    return end - start;
  }
}
