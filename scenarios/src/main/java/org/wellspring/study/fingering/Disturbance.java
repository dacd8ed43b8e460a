package org.wellspring.study.fingering;

import java.util.stream.IntStream;

/**
 * A front's shape at the start.
 *
 * @param length from the fingers' roots to their tips, in m
 * @param base from the inlet to their roots, in m
 */
public record Disturbance(Shape shape, int fingers, double length, double base) {
  public static final Disturbance NONE = new Disturbance(Shape.SINE, 1, 0, 0);

  /** Square fingers as wide as their gaps, or a wave with a trough at each end. */
  public enum Shape {
    COMB,
    SINE
  }

  /** Whether the fingers reach the middle of any cell beyond their roots. */
  public boolean showsOn(FloodPath path) {
    return IntStream.range(0, path.distance().length)
        .anyMatch(cell -> path.distance()[cell] >= base && covers(path, cell));
  }

  /** Whether a cell starts behind the front. */
  boolean covers(FloodPath path, int cell) {
    double phase = fingers * path.across()[cell] % 1;
    double height =
        switch (shape) {
          case COMB -> phase < 0.5 ? 1 : 0;
          case SINE -> 0.5 - 0.5 * StrictMath.cos(2 * Math.PI * phase);
        };
    return path.distance()[cell] < base + length * height;
  }
}
