package org.wellspring.physics.singular;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.wellspring.physics.mesh.Spacing;

/**
 * A straight well. With s the distance from the heel, q the rate into the rock per length, Q the
 * flow toward the toe and p the mean pressure around the wall:
 *
 * <pre>
 * pw - p = skin(s) q mu / (2 pi k)    dQ/ds = -leak(s) q    dpw/ds = -friction(Q)
 * </pre>
 *
 * @param stations the ends of its linear elements, from 0 to its length
 * @param leak 1 in a real well; manufactured solutions vary it
 * @param friction in Pa/m, of the flow in m3/s
 */
public record Bore(
    String name,
    Line axis,
    double radius,
    Spacing stations,
    DoubleUnaryOperator skin,
    DoubleUnaryOperator leak,
    DoubleUnaryOperator friction,
    End heel,
    End toe) {
  /** What holds at an end: a pressure in Pa, or else a flow toward the toe in m3/s. */
  public record End(boolean holdsPressure, double value) {
    public static End pressure(double value) {
      return new End(true, value);
    }

    public static End flow(double value) {
      return new End(false, value);
    }
  }

  public int nodes() {
    return stations.edges().length;
  }

  /** The length that a node's hat function integrates to. */
  double share(int node) {
    return 0.5
        * ((node > 0 ? stations.width(node - 1) : 0)
            + (node < stations.cells() ? stations.width(node) : 0));
  }

  /** The integral along the well of values at its nodes. */
  public double integral(double[] values) {
    return IntStream.range(0, nodes()).mapToDouble(node -> share(node) * values[node]).sum();
  }

  /** The port of one of its fields. */
  String port(String field) {
    return "well." + name + "." + field;
  }
}
