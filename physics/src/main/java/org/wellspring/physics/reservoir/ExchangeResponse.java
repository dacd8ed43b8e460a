package org.wellspring.physics.reservoir;

/**
 * How the flow from matrix to fracture in each pair answers a change in their pressures: a rate
 * grows by its conductance times (dp[matrix] - dp[fracture]). The total is a reservoir volume rate,
 * and those of the components are surface rates.
 */
public record ExchangeResponse(int components, double[] values) {
  public static int size(int components, int pairs) {
    return pairs * (2 * components + 2);
  }

  public double total(int pair) {
    return values[size(components, pair)];
  }

  public double totalConductance(int pair) {
    return values[size(components, pair) + 1];
  }

  public double rate(int pair, int component) {
    return values[size(components, pair) + 2 + 2 * component];
  }

  public double conductance(int pair, int component) {
    return values[size(components, pair) + 3 + 2 * component];
  }

  public void setTotal(int pair, double rate, double conductance) {
    values[size(components, pair)] = rate;
    values[size(components, pair) + 1] = conductance;
  }

  public void set(int pair, int component, double rate, double conductance) {
    values[size(components, pair) + 2 + 2 * component] = rate;
    values[size(components, pair) + 3 + 2 * component] = conductance;
  }
}
