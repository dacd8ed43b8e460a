package org.wellspring.exhibit;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The units of time and length in which results are written, each with its size in SI. */
public record ResultUnits(String time, double seconds, String length, double metres) {
  public static final ResultUnits DEFAULT = new ResultUnits("day", 86_400, "m", 1);

  /** What to divide a value in SI by. */
  public double size(Dimension dimension) {
    return dimension.size()
        * StrictMath.pow(metres, dimension.length())
        * StrictMath.pow(seconds, dimension.time());
  }

  public double[] convert(double[] values, Dimension dimension) {
    double size = size(dimension);
    return Arrays.stream(values).map(value -> value / size).toArray();
  }

  /** Such as "cm2/day"; empty for a plain number. */
  public String label(Dimension dimension) {
    String above =
        Stream.of(
                dimension.unit(), power(length, dimension.length()), power(time, dimension.time()))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
    String below =
        Stream.of(power(length, -dimension.length()), power(time, -dimension.time()))
            .filter(part -> !part.isEmpty())
            .map(part -> "/" + part)
            .collect(Collectors.joining());
    return (above.isEmpty() && !below.isEmpty() ? "1" : above) + below;
  }

  private static String power(String unit, int exponent) {
    return exponent < 1 ? "" : unit + (exponent == 1 ? "" : exponent);
  }
}
