package org.wellspring.simulation;

import java.util.Arrays;
import org.wellspring.physics.grid.Grid;

/** One value for each cell of the grid at one time, in SI. Later steps do not change it. */
public final class Field {
  private final Grid grid;
  private final String unit;
  private final double[] ofActiveCells;

  Field(Grid grid, String unit, double[] ofActiveCells) {
    this.grid = grid;
    this.unit = unit;
    this.ofActiveCells = ofActiveCells;
  }

  /** Such as "Pa", or "1" for a pure number. */
  public String unit() {
    return unit;
  }

  public int nx() {
    return grid.dimensions().nx();
  }

  public int ny() {
    return grid.dimensions().ny();
  }

  public int nz() {
    return grid.dimensions().nz();
  }

  /**
   * The value in a cell, counted from 1 as in decks and scenario files; NaN if it is inactive.
   *
   * @throws IndexOutOfBoundsException if the grid has no such cell
   */
  public double at(int i, int j, int k) {
    if (i < 1 || i > nx() || j < 1 || j > ny() || k < 1 || k > nz()) {
      throw new IndexOutOfBoundsException(
          "cell ("
              + i
              + ","
              + j
              + ","
              + k
              + ") is outside the grid, which runs from (1,1,1) to "
              + grid.dimensions().label(grid.dimensions().size() - 1));
    }
    return valueOf(grid.dimensions().index(i - 1, j - 1, k - 1));
  }

  /** A copy of all nx ny nz values, with i running fastest and k slowest; NaN in inactive cells. */
  public double[] values() {
    double[] values = new double[grid.dimensions().size()];
    Arrays.setAll(values, this::valueOf);
    return values;
  }

  private double valueOf(int natural) {
    int cell = grid.activeIndex()[natural];
    return cell < 0 ? Double.NaN : ofActiveCells[cell];
  }
}
