package org.wellspring.participant;

/** What came of one solve. */
public sealed interface Outcome {
  /**
   * The participant solved its own equations for the inputs it was given.
   *
   * @param residual how far it stands from agreeing with the others, without unit; the iteration
   *     ends when every residual is within {@link Step#tolerance}
   * @param errorEstimate its relative time-stepping error, which grows as the square of the step
   * @param location the cell or well with the largest residual, such as "cell (3,4,1)"; may be
   *     empty
   * @param linearIterations the linear iterations it spent
   */
  record Solved(double residual, double errorEstimate, String location, int linearIterations)
      implements Outcome {}

  /**
   * The participant changed its equations, as a well does on reaching a limit. The stages after it
   * are skipped, the accelerator forgets its history, and the next iteration starts. The residual
   * says how far the old equations were from holding.
   */
  record Switched(String location, String reason, double residual) implements Outcome {}

  /** The participant cannot solve this step. The coordinator retries with a shorter one. */
  record Failed(String location, String cause, double residual) implements Outcome {}

  /** Solved, with no objection to the iterate or to the size of the step. */
  static Outcome solved() {
    return new Solved(0, 0, "", 0);
  }
}
