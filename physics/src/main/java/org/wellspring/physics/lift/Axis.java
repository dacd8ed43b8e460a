package org.wellspring.physics.lift;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The rising values of one variable of a lift table. */
public final class Axis {
  /** The axis of a variable on which nothing depends. */
  public static final Axis NONE = new Axis(0);

  private final double[] knots;

  public Axis(double... knots) {
    this.knots = knots.clone();
  }

  public int size() {
    return knots.length;
  }

  public double get(int knot) {
    return knots[knot];
  }

  /** The first knot of the span that holds a value; beyond the ends, of the nearest span. */
  int span(double value) {
    int knot = 0;
    while (knot < knots.length - 2 && knots[knot + 1] < value) {
      knot++;
    }
    return knot;
  }

  /** How far along a span a value lies; below 0 or above 1 beyond the ends. */
  double share(int span, double value) {
    return knots.length == 1 ? 0 : (value - knots[span]) / (knots[span + 1] - knots[span]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && Arrays.equals(knots, axis.knots);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(knots);
  }
}
