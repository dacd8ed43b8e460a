package org.wellspring.physics.element;

import java.util.Map;

/** How the tracer chooses its own steps inside those of the flow. */
sealed interface Stepping {
  /**
   * A clock that goes on from a state of so many nodes.
   *
   * @param scale the largest concentration that the scenario gives
   */
  Clock clock(Map<String, double[]> state, int nodes, double scale);

  /**
   * Equal steps.
   *
   * @param theta the weight of a step's end
   * @param step the longest, in s
   */
  record Theta(double theta, double step) implements Stepping {
    /** Keeps rounding from adding a step. */
    private static final double SLACK = 1e-6;

    @Override
    public Clock clock(Map<String, double[]> state, int nodes, double scale) {
      return this::advance;
    }

    private boolean advance(ThetaSteps steps, double end) {
      double span = end - steps.time;
      long count = Math.max(1, (long) Math.ceil(span / step - SLACK));
      for (long taken = 0; taken < count; taken++) {
        if (!steps.attempt(span / count, theta)) {
          return false;
        }
        steps.take();
      }
      return true;
    }
  }

  /**
   * Steps that follow the gap between a predictor and its corrector.
   *
   * @param order 1 for forward and backward Euler, 2 for Adams-Bashforth and the trapezoid
   * @param tolerance of a step's error at any node, as a share of the largest given concentration
   * @param first the step after a restart, in s, or 0 to derive it from the tolerance
   */
  record Controlled(int order, double tolerance, double first) implements Stepping {
    @Override
    public Clock clock(Map<String, double[]> state, int nodes, double scale) {
      return new StepControl(this, state, nodes, scale);
    }
  }
}
