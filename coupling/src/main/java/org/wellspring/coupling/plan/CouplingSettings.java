package org.wellspring.coupling.plan;

import java.time.Duration;

/**
 * How hard the coordinator works.
 *
 * @param tolerance the residual that ends the iteration
 * @param maxIterations iterations after which an attempt is rejected
 * @param stepTolerance the error estimate that the step size aims at; infinite for the largest
 *     steps that the periods allow
 * @param patience how long a participant may take over one call
 */
public record CouplingSettings(
    double tolerance,
    int maxIterations,
    Acceleration acceleration,
    double stepTolerance,
    Duration patience) {
  public static final CouplingSettings DEFAULT =
      new CouplingSettings(1e-2, 15, Acceleration.ANDERSON, 3e-2, Duration.ofMinutes(10));

  /** How the next iterate is made from the last ones. */
  public enum Acceleration {
    NONE,
    AITKEN,
    ANDERSON
  }

  public CouplingSettings withTolerance(double newTolerance, int newMaxIterations) {
    return new CouplingSettings(
        newTolerance, newMaxIterations, acceleration, stepTolerance, patience);
  }

  public CouplingSettings withAcceleration(Acceleration value) {
    return new CouplingSettings(tolerance, maxIterations, value, stepTolerance, patience);
  }

  public CouplingSettings withStepTolerance(double value) {
    return new CouplingSettings(tolerance, maxIterations, acceleration, value, patience);
  }

  public CouplingSettings withPatience(Duration value) {
    return new CouplingSettings(tolerance, maxIterations, acceleration, stepTolerance, value);
  }
}
