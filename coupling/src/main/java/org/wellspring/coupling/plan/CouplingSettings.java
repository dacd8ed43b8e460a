package org.wellspring.coupling.plan;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * How hard the coordinator works.
 *
 * @param tolerance the residual that ends the iteration
 * @param maxIterations iterations after which an attempt is rejected
 * @param stepTolerance the error estimate that the step size aims at; infinite for the largest
 *     steps that the periods allow
 * @param patience how long a participant may take over one call
 * @param relaxation the factor, above 0 and at most 1, of constant relaxation (0.5 if empty) and of
 *     the first move of the other accelerations (1 if empty)
 */
public record CouplingSettings(
    double tolerance,
    int maxIterations,
    Acceleration acceleration,
    double stepTolerance,
    Duration patience,
    Scheme scheme,
    OptionalDouble relaxation) {
  public static final CouplingSettings DEFAULT =
      new CouplingSettings(
          1e-2,
          15,
          Acceleration.ANDERSON,
          3e-2,
          Duration.ofMinutes(10),
          Scheme.IMPLICIT_SERIAL,
          OptionalDouble.empty());

  /** How the participants of a step come to agree. */
  public enum Scheme {
    /** One pass a step, accepted whatever the residuals. */
    EXPLICIT,
    /** Iterates; each added participant solves after those before it. */
    IMPLICIT_SERIAL,
    /** Iterates; the added participants solve side by side, on the previous iterate. */
    IMPLICIT_PARALLEL
  }

  /** How the next iterate is made from the last ones. */
  public enum Acceleration {
    NONE,
    CONSTANT,
    AITKEN,
    /** Also known as IQN-ILS. */
    ANDERSON
  }

  public CouplingSettings withTolerance(double newTolerance, int newMaxIterations) {
    return new CouplingSettings(
        newTolerance, newMaxIterations, acceleration, stepTolerance, patience, scheme, relaxation);
  }

  public CouplingSettings withAcceleration(Acceleration value) {
    return new CouplingSettings(
        tolerance, maxIterations, value, stepTolerance, patience, scheme, relaxation);
  }

  public CouplingSettings withStepTolerance(double value) {
    return new CouplingSettings(
        tolerance, maxIterations, acceleration, value, patience, scheme, relaxation);
  }

  public CouplingSettings withPatience(Duration value) {
    return new CouplingSettings(
        tolerance, maxIterations, acceleration, stepTolerance, value, scheme, relaxation);
  }

  public CouplingSettings withScheme(Scheme value) {
    return new CouplingSettings(
        tolerance, maxIterations, acceleration, stepTolerance, patience, value, relaxation);
  }

  public CouplingSettings withRelaxation(double factor) {
    OptionalDouble value = OptionalDouble.of(factor);
    return new CouplingSettings(
        tolerance, maxIterations, acceleration, stepTolerance, patience, scheme, value);
  }
}
