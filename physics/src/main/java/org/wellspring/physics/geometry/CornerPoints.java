package org.wellspring.physics.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Dimensions;

/**
 * The shape of every cell, active or not, laid out as Eclipse's COORD and ZCORN, in m.
 *
 * @param map where the grid lies on a map, if that is known
 * @param dual whether the lower half of the layers repeats the upper, as the fractures of its
 *     matrix
 */
public record CornerPoints(
    Dimensions dimensions,
    double[] pillars,
    double[] cornerDepths,
    @Nullable MapAxes map,
    boolean dual) {
  public CornerPoints(Dimensions dimensions, double[] pillars, double[] cornerDepths) {
    this(dimensions, pillars, cornerDepths, null);
  }

  public CornerPoints(
      Dimensions dimensions, double[] pillars, double[] cornerDepths, @Nullable MapAxes map) {
    this(dimensions, pillars, cornerDepths, map, false);
  }

  /** The layers of one continuum. */
  public int layers() {
    return dual ? dimensions.nz() / 2 : dimensions.nz();
  }

  /** These cells as the matrix, and after them the same cells again as its fractures. */
  public CornerPoints doubled() {
    double[] twice = Arrays.copyOf(cornerDepths, 2 * cornerDepths.length);
    System.arraycopy(cornerDepths, 0, twice, cornerDepths.length, cornerDepths.length);
    Dimensions box = new Dimensions(dimensions.nx(), dimensions.ny(), 2 * dimensions.nz());
    return new CornerPoints(box, pillars, twice, map, true);
  }

  /** The cells of one continuum. */
  public CornerPoints places() {
    if (!dual) {
      return this;
    }
    Dimensions box = new Dimensions(dimensions.nx(), dimensions.ny(), layers());
    return new CornerPoints(box, pillars, Arrays.copyOf(cornerDepths, 8 * box.size()), map);
  }
}
