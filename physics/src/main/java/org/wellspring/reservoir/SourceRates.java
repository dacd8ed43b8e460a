package org.wellspring.reservoir;

import org.wellspring.participant.Inputs;

/**
 * What one well or boundary does to its cells, in surface m3/s; no rate is negative. It draws from
 * some cells, and gives to others both fresh fluid and, by cross-flow, some of what it drew.
 */
public final class SourceRates {
  /** Values a cell: drawn, supplied and returned, each for water, oil and gas. */
  public static final int WIDTH = 9;

  private final Inputs.Part part;

  /** Reads one part of {@link ReservoirPorts#SOURCES}. */
  public SourceRates(Inputs.Part part) {
    this.part = part;
  }

  /** The name of the well or boundary. */
  public String source() {
    return part.producer();
  }

  public int entries() {
    return part.entries().length;
  }

  public int cell(int entry) {
    return part.entries()[entry];
  }

  /** Out of the cell. */
  public double drawn(int entry, Component component) {
    return part.values()[WIDTH * entry + component.ordinal()];
  }

  /** Into the cell from outside the reservoir. */
  public double supplied(int entry, Component component) {
    return part.values()[WIDTH * entry + 3 + component.ordinal()];
  }

  /** Into the cell from the mixture of all that the source drew. */
  public double returned(int entry, Component component) {
    return part.values()[WIDTH * entry + 6 + component.ordinal()];
  }
}
