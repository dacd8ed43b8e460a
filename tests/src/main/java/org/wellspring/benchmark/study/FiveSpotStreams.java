package org.wellspring.benchmark.study;

import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/**
 * Exact flow through a unit square at a unit rate, from a source at (0, 0) to a sink at (1, 1), by
 * their images.
 */
final class FiveSpotStreams {
  /** Rows of images on each side; one more would add 1e-9. */
  private static final int ROWS = 3;

  private static final double STEP = 0.02;

  private FiveSpotStreams() {}

  /** The pore volumes injected when a particle from the source reaches a point. */
  static double flight(double x, double y) {
    FirstOrderDifferentialEquations upstream =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return 3;
          }

          @Override
          public void computeDerivatives(double arc, double[] at, double[] change) {
            double[] velocity = velocity(at[0], at[1]);
            double speed = Math.hypot(velocity[0], velocity[1]);
            change[0] = -velocity[0] / speed;
            change[1] = -velocity[1] / speed;
            change[2] = 1 / speed;
          }
        };
    ClassicalRungeKuttaIntegrator tracer = new ClassicalRungeKuttaIntegrator(STEP);
    double[] at = {x, y, 0};
    while (Math.hypot(at[0], at[1]) > 2 * STEP) {
      // Streamlines turn sharply in the two still corners.
      double corner = Math.min(Math.hypot(1 - at[0], at[1]), Math.hypot(at[0], 1 - at[1]));
      at = tracer.singleStep(upstream, 0, at, Math.min(STEP, corner / 4));
    }
    return at[2] + Math.PI / 4 * (at[0] * at[0] + at[1] * at[1]);
  }

  private static double[] velocity(double x, double y) {
    double[] sum = new double[2];
    for (int row = -ROWS; row <= ROWS; row++) {
      addRow(1, x, y - 2 * row, sum);
      addRow(-0.5, x - 1, y - 2 * row - 1, sum);
      addRow(-0.5, x - 1, y - 2 * row + 1, sum);
    }
    return sum;
  }

  /** Sources two apart along x give u - iv = cot(pi z / 2). */
  private static void addRow(double strength, double x, double y, double[] sum) {
    double scale = strength / (Math.cosh(Math.PI * y) - Math.cos(Math.PI * x));
    sum[0] += scale * Math.sin(Math.PI * x);
    sum[1] += scale * Math.sinh(Math.PI * y);
  }
}
