package org.wellspring.physics.geometry;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Dimensions;

/**
 * The shape of every cell, active or not, laid out as Eclipse's COORD and ZCORN, in m.
 *
 * @param map where the grid lies on a map, if that is known
 */
public record CornerPoints(
    Dimensions dimensions, double[] pillars, double[] cornerDepths, @Nullable MapAxes map) {
  public CornerPoints(Dimensions dimensions, double[] pillars, double[] cornerDepths) {
    this(dimensions, pillars, cornerDepths, null);
  }
}
