package org.wellspring.physics.initial;

import java.util.function.DoubleBinaryOperator;

/** The pressure of one phase at rest against depth: the solution of dp/dz = gradient(z, p). */
final class PressureColumn {
  private static final int STEPS = 1000;

  private final double firstDepth;
  private final double step;
  private final double[] pressures;
  // The gradient times the step.
  private final double[] rises;

  /** Integrates up and down from a known point, which lies between the top and the bottom. */
  PressureColumn(
      double depth, double pressure, double top, double bottom, DoubleBinaryOperator gradient) {
    step = Math.max(bottom - top, 1) / STEPS;
    int anchor = (int) ((depth - top) / step) + 1;
    firstDepth = depth - anchor * step;
    pressures = new double[STEPS + 3];
    rises = new double[STEPS + 3];
    pressures[anchor] = pressure;
    rises[anchor] = step * gradient.applyAsDouble(depth, pressure);
    for (int node = anchor; node > 0; node--) {
      advance(node, -1, gradient);
    }
    for (int node = anchor; node + 1 < pressures.length; node++) {
      advance(node, 1, gradient);
    }
  }

  /** One step of the classical Runge-Kutta method. */
  private void advance(int node, int direction, DoubleBinaryOperator gradient) {
    double h = direction * step;
    double z = firstDepth + node * step;
    double p = pressures[node];
    double k1 = direction * rises[node];
    double k2 = h * gradient.applyAsDouble(z + h / 2, p + k1 / 2);
    double k3 = h * gradient.applyAsDouble(z + h / 2, p + k2 / 2);
    double k4 = h * gradient.applyAsDouble(z + h, p + k3);
    double next = p + (k1 + 2 * (k2 + k3) + k4) / 6;
    pressures[node + direction] = next;
    rises[node + direction] = step * gradient.applyAsDouble(z + h, next);
  }

  /** The pressure at a depth, by cubic Hermite interpolation. */
  double at(double depth) {
    double position = (depth - firstDepth) / step;
    int node = Math.max(0, Math.min(STEPS + 1, (int) position));
    double t = position - node;
    double change = pressures[node + 1] - pressures[node];
    double bend = (1 - t) * (rises[node] - change) + t * (change - rises[node + 1]);
    return pressures[node] + t * (change + (1 - t) * bend);
  }
}
