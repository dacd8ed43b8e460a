package org.wellspring.yaml.schema;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A unit of measure: SI = factor × value + offset.
 *
 * @param powers of the metre, kilogram, second, kelvin and mole
 */
public record Unit(double factor, double offset, List<Integer> powers) {
  static final Unit ONE = new Unit(1, 0, List.of(0, 0, 0, 0, 0));

  /**
   * Reads a unit such as {@code W/(m K)}.
   *
   * @throws IllegalArgumentException with the cause, if it is not one
   */
  public static Unit parse(String text) {
    return new UnitParser(text).whole();
  }

  public double toSi(double value) {
    return factor * value + offset;
  }

  public double fromSi(double value) {
    return (value - offset) / factor;
  }

  /** Whether both measure the same kind of quantity. */
  public boolean isLike(Unit other) {
    return powers.equals(other.powers);
  }

  Unit scaled(double multiple) {
    return new Unit(factor * multiple, 0, powers);
  }

  Unit startingAt(double zero) {
    return new Unit(factor, zero, powers);
  }

  /** This times a power of another. Within a product, degC stands for a difference. */
  Unit times(Unit other, int power) {
    List<Integer> sum =
        IntStream.range(0, powers.size())
            .mapToObj(i -> powers.get(i) + power * other.powers.get(i))
            .toList();
    double multiple = StrictMath.pow(other.factor, Math.abs(power));
    return new Unit(power < 0 ? factor / multiple : factor * multiple, 0, sum);
  }
}
