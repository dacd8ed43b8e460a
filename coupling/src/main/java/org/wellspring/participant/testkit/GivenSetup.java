package org.wellspring.participant.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Parameters;
import org.wellspring.participant.Setup;
import org.wellspring.participant.Workers;

/**
 * A set-up that a test makes up.
 *
 * @param initialFields the reservoir's fields at the start, by the names of their ports
 */
public record GivenSetup(
    String name,
    Parameters parameters,
    GridView grid,
    List<String> wells,
    Map<String, double[]> initialFields)
    implements Setup {
  /** A row of cubes along x, each connected to the next. */
  public static GridView row(int cells, double edge) {
    double[] centres = filled(3 * cells, edge / 2);
    for (int cell = 0; cell < cells; cell++) {
      centres[3 * cell] += cell * edge;
    }
    return new GridView(
        new Boxes(centres, filled(3 * cells, edge)),
        filled(cells, edge * edge * edge),
        IntStream.range(0, cells - 1).toArray(),
        IntStream.range(1, cells).toArray(),
        filled(cells - 1, edge));
  }

  /** A field with one value throughout. */
  public static double[] filled(int size, double value) {
    double[] values = new double[size];
    Arrays.fill(values, value);
    return values;
  }

  @Override
  public double[] initial(String field) {
    double[] values = initialFields.get(field);
    if (values == null) {
      throw new IllegalArgumentException("the test gives no initial field '" + field + "'");
    }
    return values;
  }

  @Override
  public Workers workers() {
    return Workers.SERIAL;
  }
}
