package org.wellspring.physics.reservoir;

/**
 * How a source answers a change dp in the pressures of its cells, its own unknowns eliminated. It
 * takes a component out of the cell of an entry at the surface rate
 *
 * <pre>rate + conductance (dp[entry] - sum over entries k of weight[k] dp[k]).</pre>
 *
 * The sum is the change in its own pressure: all weights are zero where that is fixed.
 */
public record SourceResponse(int components, double[] values) {
  public static int size(int components, int entries) {
    return entries * (2 * components + 1);
  }

  public double rate(int entry, int component) {
    return values[size(components, entry) + component];
  }

  public double conductance(int entry, int component) {
    return values[size(components, entry) + components + component];
  }

  public double weight(int entry) {
    return values[size(components, entry) + 2 * components];
  }

  public void set(int entry, int component, double rate, double conductance) {
    values[size(components, entry) + component] = rate;
    values[size(components, entry) + components + component] = conductance;
  }

  public void setWeight(int entry, double weight) {
    values[size(components, entry) + 2 * components] = weight;
  }
}
