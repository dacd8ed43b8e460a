package org.wellspring.physics.element;

import java.util.Arrays;
import java.util.Map;

/**
 * Sizes steps by the gap between an explicit predictor and the implicit corrector. The predictor of
 * order 2 is Adams-Bashforth's, written as c + Δt c′ + Δt² c″/2 with c″ from the last two slopes.
 */
final class StepControl implements Clock {
  /** A step stands unless its error asks for less than this share of it. */
  private static final double HOLD = 0.8;

  private static final double MOST_GROWTH = 10;
  private static final double MOST_CUT = 0.1;

  /** The shortest step, as a share of the flow's, that still moves the clock. */
  private static final double SHORTEST = 1e-14;

  private static final String CURVATURE = "curvature";
  private static final String SIZES = "step-sizes";

  private final Stepping.Controlled settings;
  private final double tolerance;
  private final double[] curvature;

  /** The next step and the last one, in s; both are 0 after a restart. */
  private double planned;

  private double previous;

  StepControl(Stepping.Controlled settings, Map<String, double[]> state, int nodes, double scale) {
    this.settings = settings;
    tolerance = settings.tolerance() * scale;
    double[] none = new double[settings.order() == 2 ? nodes : 0];
    curvature = state.getOrDefault(CURVATURE, none).clone();
    double[] sizes = state.getOrDefault(SIZES, new double[2]);
    planned = sizes[0];
    previous = sizes[1];
  }

  @Override
  public void saveTo(Map<String, double[]> state) {
    state.put(CURVATURE, curvature);
    state.put(SIZES, new double[] {planned, previous});
  }

  /** The next step is then short, and of order 1. */
  @Override
  public boolean restart() {
    boolean running = previous > 0;
    planned = 0;
    previous = 0;
    return running;
  }

  @Override
  public boolean advance(ThetaSteps steps, double end) {
    // The flow has changed a little even without a jump, so the old slope will not do.
    double[] slope = new double[steps.change.length];
    if (!steps.slope(slope)) {
      return false;
    }
    double shortest = SHORTEST * steps.equations.flow.step().size();
    if (planned == 0) {
      double derived = Math.max(shortest, tolerance / steps.equations.norm(slope, steps.time));
      planned = settings.first() > 0 ? settings.first() : Math.min(derived, end - steps.time);
    }
    double[] gap = new double[slope.length];
    while (true) {
      double left = end - steps.time;
      boolean lands = planned >= left;
      double dt = lands ? left : Math.min(planned, left / 2);
      int order = previous > 0 ? settings.order() : 1;
      double factor =
          steps.attempt(dt, 1.0 / order) ? factor(steps, dt, order, slope, gap) : MOST_CUT;
      if (factor >= HOLD) {
        steps.take();
        if (!renewSlope(steps, dt, order, slope, gap)) {
          return false;
        }
        planned = factor < 1 ? dt : Math.min(factor * dt, Math.max(planned, MOST_GROWTH * dt));
        if (lands) {
          return true;
        }
      } else if (dt > shortest) {

        planned = dt * (factor > MOST_CUT ? factor : MOST_CUT);
      } else {
        return false;
      }
    }
  }

  /** The step that would just meet the tolerance, over the one that was tried. */
  private double factor(ThetaSteps steps, double dt, int order, double[] slope, double[] gap) {
    for (int node = 0; node < gap.length; node++) {
      gap[node] = steps.change[node] - dt * slope[node];
    }
    for (int node = 0; order == 2 && node < curvature.length; node++) {
      gap[node] -= dt * dt / 2 * curvature[node];
    }
    double distance = steps.equations.norm(gap, steps.time + dt);
    return order == 1
        ? Math.sqrt(2 * tolerance / distance)
        : StrictMath.cbrt(3 * (1 + previous / dt) * tolerance / distance);
  }

  /**
   * Inverting the corrector gives the new slope while the mass matrix stays. Where pores fill, it
   * would leave an error that alternates for good, so the slope is then solved for.
   */
  private boolean renewSlope(
      ThetaSteps steps, double dt, int order, double[] slope, double[] next) {
    if (!steps.equations.fills) {
      Arrays.setAll(next, node -> order * steps.change[node] / dt - (order - 1) * slope[node]);
    } else if (!steps.slope(next)) {
      return false;
    }
    Arrays.setAll(curvature, node -> (next[node] - slope[node]) / dt);
    System.arraycopy(next, 0, slope, 0, slope.length);
    previous = dt;
    return true;
  }
}
