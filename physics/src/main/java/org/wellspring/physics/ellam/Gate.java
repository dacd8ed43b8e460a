package org.wellspring.physics.ellam;

/**
 * A place where carrier may enter or leave: an outer face of a cell, or all of the cell.
 *
 * @param side 2d for the near face along direction d, 2d + 1 for the far one, or {@link #INSIDE}
 */
public record Gate(int cell, int side) {
  public static final int INSIDE = -1;

  /** Whether a corner of the cell, numbered as its nodes are, belongs to the gate. */
  boolean touches(int corner) {
    return side == INSIDE || (corner >> (side / 2) & 1) == side % 2;
  }
}
