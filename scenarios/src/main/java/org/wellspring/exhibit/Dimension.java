package org.wellspring.exhibit;

/**
 * What a value measures: a fixed unit times powers of the length and time that the user chooses.
 *
 * @param unit such as "kg" or "bar"; empty for none
 * @param size of that unit in SI
 */
public record Dimension(String unit, double size, int length, int time) {
  public static final Dimension NONE = of(0, 0);
  public static final Dimension LENGTH = of(1, 0);
  public static final Dimension TIME = of(0, 1);

  /** Such as {@code of(3, -1)} for a volume rate. */
  public static Dimension of(int length, int time) {
    return new Dimension("", 1, length, time);
  }

  /** Such as {@code fixed("bar", 1e5)}. */
  public static Dimension fixed(String unit, double size) {
    return new Dimension(unit, size, 0, 0);
  }

  public Dimension perTime() {
    return new Dimension(unit, size, length, time - 1);
  }
}
