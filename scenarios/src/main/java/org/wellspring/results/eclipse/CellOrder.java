package org.wellspring.results.eclipse;

import org.wellspring.physics.grid.Grid;

/**
 * Lists the active cells in natural order, as Eclipse's files do. Each value is divided by a unit.
 */
final class CellOrder {
  private final int[] activeIndex;
  private final int count;

  CellOrder(Grid grid) {
    activeIndex = grid.activeIndex();
    count = grid.cellCount();
  }

  /** Reorders values that are in the simulator's order. */
  float[] ofActive(double[] values, double unit) {
    float[] listed = new float[count];
    int place = 0;
    for (int cell : activeIndex) {
      if (cell >= 0) {
        listed[place++] = (float) (values[cell] / unit);
      }
    }
    return listed;
  }

  /** Picks from values of every cell in natural order. */
  float[] ofNatural(double[] values, double unit) {
    float[] listed = new float[count];
    for (int natural = 0, place = 0; place < count; natural++) {
      if (activeIndex[natural] >= 0) {
        listed[place++] = (float) (values[natural] / unit);
      }
    }
    return listed;
  }

  /** The same for values that are in the file's unit already. */
  float[] ofNatural(float[] values) {
    if (count == values.length) {
      return values;
    }
    float[] listed = new float[count];
    for (int natural = 0, place = 0; place < count; natural++) {
      if (activeIndex[natural] >= 0) {
        listed[place++] = values[natural];
      }
    }
    return listed;
  }

  /** Region numbers from 1, given indices from 0 in the simulator's order. */
  int[] regionNumbers(int[] regionOfCell) {
    int[] numbers = new int[count];
    int place = 0;
    for (int cell : activeIndex) {
      if (cell >= 0) {
        numbers[place++] = regionOfCell[cell] + 1;
      }
    }
    return numbers;
  }
}
