package org.wellspring.physics.reservoir;

import org.wellspring.reservoir.SourceRates;

/**
 * What a source does to its cells at the solved pressure. It draws a reservoir volume rate from
 * some, mixes that with its supply from the surface, and hands shares of the mixture to others; the
 * rest goes to the surface. So cross-flow conserves every component exactly.
 */
public record SourceFlow(int components, double[] values) {
  public static int size(int components, int entries) {
    return components + 2 * entries;
  }

  public double supply(int component) {
    return values[component];
  }

  public double draw(int entry) {
    return values[components + 2 * entry];
  }

  public double share(int entry) {
    return values[components + 2 * entry + 1];
  }

  /** The values that {@code SourceRates} reads, from the outflow content of the source's cells. */
  public double[] rates(double[] content) {
    int entries = content.length / components;
    double[] rates = new double[SourceRates.WIDTH * entries];
    for (int c = 0; c < components; c++) {
      double drawn = 0;
      for (int entry = 0; entry < entries; entry++) {
        rates[SourceRates.WIDTH * entry + c] = draw(entry) * content[components * entry + c];
        drawn += rates[SourceRates.WIDTH * entry + c];
      }
      for (int entry = 0; entry < entries; entry++) {
        rates[SourceRates.WIDTH * entry + 3 + c] = share(entry) * supply(c);
        rates[SourceRates.WIDTH * entry + 6 + c] = share(entry) * drawn;
      }
    }
    return rates;
  }

  public void setSupply(int component, double rate) {
    values[component] = rate;
  }

  public void set(int entry, double draw, double share) {
    values[components + 2 * entry] = draw;
    values[components + 2 * entry + 1] = share;
  }
}
