package org.wellspring.physics.linear;

/**
 * Decides from iteration counts when a new hierarchy pays for itself. The iterations that a fresh
 * hierarchy would have saved count as waste. The cost per solve is least if the rebuild comes when
 * the present waste passes the average of set-up and waste since the last one.
 */
final class RebuildPolicy {
  /** The cost of a set-up, in iterations. */
  static final int SETUP_COST = 15;

  /** The weight of the latest solve in the running mean of the waste. */
  private static final double SMOOTHING = 0.3;

  /** The number of solves after a rebuild that define the rate of a fresh hierarchy. */
  private static final int FRESH_SOLVES = 1;

  private int solves;
  private double freshIterations;
  private double freshGain;
  private double totalWaste;
  private double recentWaste;

  void rebuilt() {
    solves = 0;
    freshIterations = 0;
    freshGain = 0;
    totalWaste = 0;
    recentWaste = 0;
  }

  /** Notes a solve that divided the norm of the residual by {@code reduction}. */
  void record(int iterations, double reduction) {
    double gain = StrictMath.log(Math.min(reduction, 1e16));
    if (++solves <= FRESH_SOLVES) {
      freshIterations += iterations;
      freshGain += gain;
    }
    double waste = iterations - gain * freshIterations / freshGain;
    totalWaste += waste;
    recentWaste += SMOOTHING * (waste - recentWaste);
  }

  boolean isDue() {
    return recentWaste * solves > SETUP_COST + Math.max(0, totalWaste);
  }
}
