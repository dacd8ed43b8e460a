package org.wellspring.physics.simplex;

/**
 * Where two cells meet, or where one meets the outside.
 *
 * @param side the face's number in {@code cell}
 * @param neighbour the other cell, or -1 on the boundary
 * @param reversed whether the two cells run along the face in opposite directions
 */
public record Face(int cell, int side, int neighbour, int neighbourSide, boolean reversed) {
  public boolean isBoundary() {
    return neighbour < 0;
  }
}
