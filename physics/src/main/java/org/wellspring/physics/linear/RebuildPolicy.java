package org.wellspring.physics.linear;

/**
 * Decides from iteration counts when a new hierarchy pays for itself. The cost per solve, set-up
 * included, is least if the rebuild comes when the latest solves cost more than the average since
 * the last one. Solves are compared by their gain, the logarithm of the residual's reduction.
 */
final class RebuildPolicy {
  /** The cost of a set-up, in iterations. */
  static final int SETUP_COST = 30;

  private int solves;
  private double totalIterations;
  private double totalGain;
  private double recentIterations;
  private double recentGain;

  void rebuilt() {
    solves = 0;
    totalIterations = 0;
    totalGain = 0;
    recentIterations = 0;
    recentGain = 0;
  }

  /** Notes a solve that divided the norm of the residual by {@code reduction}. */
  void record(int iterations, double reduction) {
    double gain = StrictMath.log(Math.min(reduction, 1e16));
    solves++;
    totalIterations += iterations;
    totalGain += gain;
    // Means weighted by the square of the solve's number, so that noise fades as they go on.
    double weight = 3.0 / (solves + 2);
    recentIterations += weight * (iterations - recentIterations);
    recentGain += weight * (gain - recentGain);
  }

  double[] toArray() {
    return new double[] {solves, totalIterations, totalGain, recentIterations, recentGain};
  }

  void restore(double[] saved) {
    solves = (int) saved[0];
    totalIterations = saved[1];
    totalGain = saved[2];
    recentIterations = saved[3];
    recentGain = saved[4];
  }

  boolean isDue() {
    // Under a steady drift the recent mean lies half way between the average and the present.
    double excess = 2 * (recentIterations - recentGain * totalIterations / totalGain);
    return solves > 0 && excess * solves > SETUP_COST;
  }

  /** The iterations after which a solve should give up on an old hierarchy. */
  double patience() {
    return SETUP_COST + totalIterations / Math.max(1, solves);
  }
}
