package org.wellspring.physics.partition;

import org.wellspring.physics.grid.Grid;

/** Divides the connection graph of a grid. */
public final class Partitioner {
  private Partitioner() {}

  /** The subdomain of each active cell. None is empty, and a matrix cell goes with its fracture. */
  public static int[] of(Grid grid, int count) {
    int[] owner = new int[grid.cellCount()];
    for (int cell = 0; cell < owner.length; cell++) {
      owner[cell] =
          grid.blocks().isFracture(cell)
              ? owner[cell - 1]
              : (int) ((long) cell * count / owner.length);
    }
    return owner;
  }
}
