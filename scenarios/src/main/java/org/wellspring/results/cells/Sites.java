package org.wellspring.results.cells;

import java.util.stream.IntStream;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;

/**
 * The places that pictures show. In fractured rock a place holds a cell of each continuum, and has
 * the natural index of its matrix.
 */
public record Sites(Grid grid, Dimensions box) {
  public static Sites of(Grid grid) {
    Dimensions all = grid.dimensions();
    return new Sites(
        grid, grid.continua().isDual() ? new Dimensions(all.nx(), all.ny(), all.nz() / 2) : all);
  }

  /** The places with an active cell, in natural order. */
  public int[] active() {
    return IntStream.range(0, box.size()).filter(this::isActive).toArray();
  }

  public boolean isActive(int place) {
    return cell(place, 0) >= 0 || (grid.continua().isDual() && cell(place, 1) >= 0);
  }

  /** The place of an active cell. */
  public int placeOf(int cell) {
    return grid.naturalIndex()[cell] % box.size();
  }

  /** The active cell of the rock (continuum 0) or the fractures (1) at a place, or -1. */
  int cell(int place, int continuum) {
    return grid.activeIndex()[place + continuum * box.size()];
  }

  /** The pair of cells that exchange fluid at a place, or -1. */
  int pair(int place) {
    return cell(place, 0) >= 0 && cell(place, 1) >= 0
        ? grid.blocks().firstFrom(cell(place, 0))
        : -1;
  }
}
