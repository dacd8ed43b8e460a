package org.wellspring.physics.transport;

import java.util.Arrays;

/** What the sources do to each cell. Few cells have any, so the others share a row of zeros. */
final class SourceTerms {
  /** A row holds the draw, and the injection of up to three components. */
  private static final int WIDTH = 4;

  private final int[] rowOfCell;
  private double[] rows = new double[2 * WIDTH];
  private int end = WIDTH;

  SourceTerms(int cells) {
    rowOfCell = new int[cells];
  }

  /** The reservoir volume rate that leaves a cell. */
  double draw(int cell) {
    return rows[rowOfCell[cell]];
  }

  /** The surface rate of a component into a cell. */
  double injection(int cell, int component) {
    return rows[rowOfCell[cell] + 1 + component];
  }

  /** Zeroes a cell's terms. Only such a cell may be added to. */
  void clear(int cell) {
    if (rowOfCell[cell] == 0) {
      rows = end < rows.length ? rows : Arrays.copyOf(rows, 2 * end);
      rowOfCell[cell] = end;
      end += WIDTH;
    }
    Arrays.fill(rows, rowOfCell[cell], rowOfCell[cell] + WIDTH, 0);
  }

  void addDraw(int cell, double rate) {
    rows[rowOfCell[cell]] += rate;
  }

  void addInjection(int cell, int component, double rate) {
    rows[rowOfCell[cell] + 1 + component] += rate;
  }
}
