package org.wellspring.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/** One value for each cell of the grid at one time, in SI. Later steps do not change it. */
public final class Field {
  private final Dimensions size;
  private final String unit;
  private final IntToDoubleFunction ofCell;

  Field(Grid grid, String unit, double[] ofActiveCells) {
    this(
        grid.dimensions(),
        unit,
        natural -> {
          int cell = grid.activeIndex()[natural];
          return cell < 0 ? Double.NaN : ofActiveCells[cell];
        });
  }

  Field(Dimensions size, String unit, IntToDoubleFunction ofCell) {
    this.size = size;
    this.unit = unit;
    this.ofCell = ofCell;
  }

  /** Such as "Pa", or "1" for a pure number. */
  public String unit() {
    return unit;
  }

  public int nx() {
    return size.nx();
  }

  public int ny() {
    return size.ny();
  }

  public int nz() {
    return size.nz();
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
              + size.label(size.size() - 1));
    }
    return ofCell.applyAsDouble(size.index(i - 1, j - 1, k - 1));
  }

  /** A copy of all nx ny nz values, with i running fastest and k slowest; NaN in inactive cells. */
  public double[] values() {
    double[] values = new double[size.size()];
    Arrays.setAll(values, ofCell);
    return values;
  }
}
