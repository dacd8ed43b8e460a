package org.wellspring.physics.reservoir;

/**
 * How the flow from matrix to fracture in each pair answers a change dp in their pressures:
 *
 * <pre>rate + conductance (drop + dp[matrix] - dp[fracture]).</pre>
 *
 * The total is a reservoir volume rate, and those of the components are surface rates. The drop
 * vanishes as the iteration converges.
 */
public record ExchangeResponse(int components, double[] values) {
  public static int size(int components, int pairs) {
    return pairs * (2 * components + 3);
  }

  public double drop(int pair) {
    return values[size(components, pair)];
  }

  public double total(int pair) {
    return values[size(components, pair) + 1];
  }

  public double totalConductance(int pair) {
    return values[size(components, pair) + 2];
  }

  public double rate(int pair, int component) {
    return values[size(components, pair) + 3 + 2 * component];
  }

  public double conductance(int pair, int component) {
    return values[size(components, pair) + 4 + 2 * component];
  }

  public void setTotal(int pair, double drop, double rate, double conductance) {
    values[size(components, pair)] = drop;
    values[size(components, pair) + 1] = rate;
    values[size(components, pair) + 2] = conductance;
  }

  public void set(int pair, int component, double rate, double conductance) {
    values[size(components, pair) + 3 + 2 * component] = rate;
    values[size(components, pair) + 4 + 2 * component] = conductance;
  }
}
