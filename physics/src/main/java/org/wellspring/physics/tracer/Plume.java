package org.wellspring.physics.tracer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.Boxes;
import org.wellspring.participant.Parameter;
import org.wellspring.participant.Parameters;

/** A box of tracer at the start. A cell that it covers in part gets that share. */
final class Plume {
  private static final String CONCENTRATION = "plume";

  /** The near and the far end along each axis. */
  private static final List<String> ENDS =
      List.of(
          "plume-x-min", "plume-x-max", "plume-y-min", "plume-y-max", "plume-top", "plume-bottom");

  /** Beyond any grid, in m. */
  private static final double FAR = 1e9;

  private Plume() {}

  static List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(
        Parameter.quantity(CONCENTRATION, "kg/m3", "What a box adds to 'initial'.")
            .atLeast(0)
            .orElse("0 kg/m3"));
    for (int end = 0; end < ENDS.size(); end++) {
      String where =
          (end % 2 == 0 ? "least " : "greatest ") + List.of("x", "y", "depth").get(end / 2);
      parameters.add(
          Parameter.quantity(ENDS.get(end), "m", "The box's " + where + ".")
              .orElse(end % 2 == 0 ? "-1e9 m" : "1e9 m"));
    }
    return parameters;
  }

  /** The concentration that it adds to each cell. */
  static double[] of(Parameters given, Boxes boxes) {
    double[] added = new double[boxes.count()];
    Arrays.fill(added, given.number(CONCENTRATION));
    boolean absent = given.number(CONCENTRATION) == 0;
    for (int axis = 0; axis < 3; axis++) {
      String near = ENDS.get(2 * axis);
      String far = ENDS.get(2 * axis + 1);
      double from = given.number(near);
      double to = given.number(far);
      if (to <= from) {
        throw new IllegalArgumentException("'" + far + "' must be above '" + near + "'");
      }
      if (absent && (from > -FAR || to < FAR)) {
        throw new IllegalArgumentException(
            "'" + (from > -FAR ? near : far) + "' needs a concentration in 'plume'");
      }
      for (int cell = 0; cell < added.length; cell++) {
        double size = boxes.sizes()[3 * cell + axis];
        double low = boxes.centres()[3 * cell + axis] - size / 2;
        double outside = Math.max(0, from - low) + Math.max(0, low + size - to);
        added[cell] *= outside > 0 ? Math.max(0, 1 - outside / size) : 1;
      }
    }
    if (!absent && Arrays.stream(added).allMatch(value -> value == 0)) {
      throw new IllegalArgumentException("the box of 'plume' holds no active cell");
    }
    return added;
  }
}
