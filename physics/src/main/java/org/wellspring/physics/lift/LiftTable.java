package org.wellspring.physics.lift;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Bottom-hole pressures by tubing-head pressure, water fraction, gas fraction, artificial lift and
 * rate. They are linear in each variable between its knots, and go on straight beyond them. All is
 * in SI but the artificial lift, whose unit is the table's own.
 */
public final class LiftTable {
  /** How many axes a table has. */
  public static final int AXES = 5;

  private final Meaning meaning;
  private final List<Axis> axes;
  private final double[] pressures;

  /**
   * What a table's variables are.
   *
   * @param datum the depth of its bottom-hole pressures, in m
   */
  public record Meaning(double datum, Stream rate, Fraction water, Fraction gas) {
    /** For a table by rate and tubing-head pressure alone. */
    public Meaning(double datum, Stream rate) {
      this(datum, rate, Fraction.WATER_CUT, Fraction.GAS_LIQUID);
    }
  }

  /** Takes the axes in the order named above, and the pressures with the last axis fastest. */
  public LiftTable(Meaning meaning, List<Axis> axes, double[] pressures) {
    long points = axes.stream().mapToLong(Axis::size).reduce(1, (a, b) -> a * b);
    if (axes.size() != AXES || points != pressures.length) {
      throw new IllegalArgumentException("the pressures do not fill the axes");
    }
    this.meaning = meaning;
    this.axes = List.copyOf(axes);
    this.pressures = pressures.clone();
  }

  public Meaning meaning() {
    return meaning;
  }

  public Axis tubingHeadPressures() {
    return axes.get(0);
  }

  /** The tubing at one artificial lift. Equal tables at equal lifts give equal results. */
  public Lift at(double artificialLift) {
    return new Slice(this, artificialLift);
  }

  private double[] point(double[] rates, double tubingHead, double artificialLift) {
    return new double[] {
      tubingHead,
      meaning.water.in(rates, axes.get(1)),
      meaning.gas.in(rates, axes.get(2)),
      artificialLift,
      meaning.rate.in(rates)
    };
  }

  /**
   * Interpolates along the axes from one on, in the block that the knots of the earlier ones pick.
   */
  private double pressure(double[] point, int along, int block) {
    if (along == AXES) {
      return pressures[block];
    }
    Axis axis = axes.get(along);
    int span = axis.span(point[along]);
    double share = axis.share(span, point[along]);
    int first = block * axis.size() + span;
    double low = pressure(point, along + 1, first);
    return share == 0 ? low : low + share * (pressure(point, along + 1, first + 1) - low);
  }

  /** Inverts on the first span that holds the pressure, or else on the nearer end's. */
  private double tubingHead(double[] point, double bottomHole) {
    Axis heads = axes.get(0);
    double[] bottoms = new double[heads.size()];
    Arrays.setAll(bottoms, knot -> pressure(point, 1, knot));
    if (bottoms.length == 1) {
      return heads.get(0) + bottomHole - bottoms[0];
    }
    int span = bottomHole < bottoms[0] ? 0 : bottoms.length - 2;
    for (int knot = bottoms.length - 2; knot >= 0; knot--) {
      if ((bottomHole - bottoms[knot]) * (bottomHole - bottoms[knot + 1]) <= 0) {
        span = knot;
      }
    }
    double rise = bottoms[span + 1] - bottoms[span];
    double share = rise == 0 ? 1 : (bottomHole - bottoms[span]) / rise;
    return heads.get(span) + share * (heads.get(span + 1) - heads.get(span));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiftTable table
        && meaning.equals(table.meaning)
        && axes.equals(table.axes)
        && Arrays.equals(pressures, table.pressures);
  }

  @Override
  public int hashCode() {
    return Objects.hash(meaning, axes);
  }

  private record Slice(LiftTable table, double artificialLift) implements Lift {
    @Override
    public double datum() {
      return table.meaning.datum;
    }

    @Override
    public double bottomHolePressure(double[] rates, double tubingHeadPressure) {
      return table.pressure(table.point(rates, tubingHeadPressure, artificialLift), 0, 0);
    }

    @Override
    public double tubingHeadPressure(double[] rates, double bottomHolePressure) {
      return table.tubingHead(table.point(rates, 0, artificialLift), bottomHolePressure);
    }
  }
}
