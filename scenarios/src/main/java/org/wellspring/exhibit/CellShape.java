package org.wellspring.exhibit;

/**
 * The shape of a mesh's cells. Corners go round a face; a box has its bottom face, then its top.
 */
public enum CellShape {
  LINE(2),
  TRIANGLE(3),
  QUAD(4),
  BOX(8);

  private final int corners;

  CellShape(int corners) {
    this.corners = corners;
  }

  public int corners() {
    return corners;
  }
}
