package org.wellspring.results.eclipse;

import org.wellspring.physics.grid.Grid;

/** The active cells in natural order, as Eclipse's files list them. */
final class CellOrder {
  private final int[] cells;
  private final int[] naturals;

  CellOrder(Grid grid) {
    cells = new int[grid.cellCount()];
    naturals = new int[cells.length];
    int[] activeIndex = grid.activeIndex();
    int place = 0;
    for (int natural = 0; natural < activeIndex.length; natural++) {
      if (activeIndex[natural] >= 0) {
        cells[place] = activeIndex[natural];
        naturals[place++] = natural;
      }
    }
  }

  /** Reorders values that are in the simulator's order. */
  double[] ofActive(double[] values) {
    return gather(values, cells);
  }

  /** Picks from values of every cell in natural order. */
  double[] ofNatural(double[] values) {
    return gather(values, naturals);
  }

  /** Region numbers from 1, given indices from 0 in the simulator's order. */
  int[] regionNumbers(int[] regionOfCell) {
    int[] numbers = new int[cells.length];
    for (int place = 0; place < cells.length; place++) {
      numbers[place] = regionOfCell[cells[place]] + 1;
    }
    return numbers;
  }

  private static double[] gather(double[] values, int[] indices) {
    double[] gathered = new double[indices.length];
    for (int place = 0; place < indices.length; place++) {
      gathered[place] = values[indices[place]];
    }
    return gathered;
  }
}
