package org.wellspring.physics.rock;

/**
 * Pore volume against pressure (ROCK), by region: the reference volume times 1 + x + x^2/2, with x
 * the compressibility (1/Pa) times the rise above the reference pressure.
 */
public record Compaction(
    double[] referencePressures, double[] compressibilities, int[] regionOfCell) {
  public static Compaction rigid(int cells) {
    return new Compaction(new double[1], new double[1], new int[cells]);
  }

  public double factor(int cell, double pressure) {
    int region = regionOfCell[cell];
    double x = compressibilities[region] * (pressure - referencePressures[region]);
    return 1 + x * (1 + 0.5 * x);
  }

  public double slope(int cell, double pressure) {
    int region = regionOfCell[cell];
    return compressibilities[region]
        * (1 + compressibilities[region] * (pressure - referencePressures[region]));
  }
}
