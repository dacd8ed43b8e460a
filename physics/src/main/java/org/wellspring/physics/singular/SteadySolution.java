package org.wellspring.physics.singular;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The participants' fields, with the pressure rebuilt from its parts. All is in SI. */
public final class SteadySolution {
  private final SteadyFlow flow;
  private final Function<String, double[]> fields;
  private final List<SingularPart> parts;

  public SteadySolution(SteadyFlow flow, Function<String, double[]> fields) {
    this.flow = flow;
    this.fields = fields;
    parts = flow.wells().stream().map(flow::singularPart).toList();
  }

  /** v plus every well's g G. */
  public double pressure(Vector3D point) {
    double[] strengths = fields.apply(RockPressure.STRENGTHS);
    double pressure = remainder(point);
    int next = 0;
    for (SingularPart part : parts) {
      for (double value : part.at(point)) {
        pressure += value * strengths[next++];
      }
    }
    return pressure;
  }

  public double remainder(Vector3D point) {
    return flow.lattice().interpolate(fields.apply(RockPressure.REMAINDER), point);
  }

  /** The pressure inside a well, at its nodes. */
  public double[] pressures(Bore well) {
    return fields.apply(well.port(BoreFlow.PRESSURE));
  }

  /** The rate per length from the rock into a well, at its nodes. */
  public double[] inflows(Bore well) {
    return Arrays.stream(fields.apply(well.port(BoreFlow.OUTFLOW))).map(value -> -value).toArray();
  }

  /** The rate out of a well's heel. */
  public double production(Bore well) {
    return 0 - fields.apply(well.port(BoreFlow.RATE))[0];
  }

  /**
   * How far the rock's sources are from the wells' rates, as a share of all that the wells
   * exchange.
   */
  public double imbalance() {
    double[] strengths = fields.apply(RockPressure.STRENGTHS);
    double missing = 0;
    double exchanged = Double.MIN_NORMAL;
    int first = 0;
    for (Bore well : flow.wells()) {
      double[] own = Arrays.copyOfRange(strengths, first, first + well.nodes());
      missing += Math.abs(well.integral(own) + production(well) / flow.mobility());
      exchanged +=
          well.integral(Arrays.stream(own).map(Math::abs).toArray())
              + 1e-6 * Math.abs(well.integral(pressures(well)));
      first += well.nodes();
    }
    return missing / exchanged;
  }
}
