package org.wellspring.physics.soil;

/** A side of the domain. */
public enum Side {
  LEFT(0, -1),
  RIGHT(0, 1),
  FRONT(1, -1),
  BACK(1, 1),
  BOTTOM(2, -1),
  TOP(2, 1);

  private final int axis;
  private final int outward;

  Side(int axis, int outward) {
    this.axis = axis;
    this.outward = outward;
  }

  /** The axis that crosses it: 0 for x, 1 for y, 2 for z. */
  public int axis() {
    return axis;
  }

  /** The sign of its outward normal along that axis. */
  public int outward() {
    return outward;
  }
}
