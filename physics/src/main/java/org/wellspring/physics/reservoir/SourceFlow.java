package org.wellspring.physics.reservoir;

import java.util.Arrays;
import org.wellspring.reservoir.SourceRates;

/**
 * What a source does to its cells at the solved pressure. It draws a reservoir volume rate from
 * some, mixes that with its supply from the surface, and hands shares of each component to others;
 * the rest goes to the surface or stays in the source. So cross-flow conserves every component
 * exactly.
 */
public record SourceFlow(int components, double[] values) {
  public static int size(int components, int entries) {
    return components + (1 + components) * entries;
  }

  public double supply(int component) {
    return values[component];
  }

  public double draw(int entry) {
    return values[size(components, entry)];
  }

  public double share(int entry, int component) {
    return values[size(components, entry) + 1 + component];
  }

  /**
   * The surface rate of a component that it is supplied with and draws, from a field of contents.
   */
  public double mixture(int component, int[] cells, double[] content) {
    double sum = supply(component);
    for (int entry = 0; entry < cells.length; entry++) {
      sum += draw(entry) * content[components * cells[entry] + component];
    }
    return sum;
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
        rates[SourceRates.WIDTH * entry + 3 + c] = share(entry, c) * supply(c);
        rates[SourceRates.WIDTH * entry + 6 + c] = share(entry, c) * drawn;
      }
    }
    return rates;
  }

  public void setSupply(int component, double rate) {
    values[component] = rate;
  }

  /** Sets an entry that gets the same share of every component. */
  public void set(int entry, double draw, double share) {
    values[size(components, entry)] = draw;
    Arrays.fill(values, size(components, entry) + 1, size(components, entry + 1), share);
  }

  public void setShare(int entry, int component, double share) {
    values[size(components, entry) + 1 + component] = share;
  }
}
