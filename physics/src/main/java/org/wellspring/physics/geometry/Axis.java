package org.wellspring.physics.geometry;

/** A direction of the grid: that of increasing i, j or k. */
public enum Axis {
  X,
  Y,
  Z
}
