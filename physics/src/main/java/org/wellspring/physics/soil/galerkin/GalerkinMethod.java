package org.wellspring.physics.soil.galerkin;

import java.util.Optional;
import org.wellspring.participant.Workers;
import org.wellspring.physics.polynomial.OrthonormalBasis;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.physics.soil.SoilSolver;

/**
 * The options of the space-time discontinuous Galerkin method.
 *
 * @param spaceDegree p, from 1 to {@link #MAX_SPACE_DEGREE}
 * @param timeDegree q, from 0 to {@link #MAX_TIME_DEGREE}
 * @param penalty C in the penalty C p² K / h on jumps of the head
 */
public record GalerkinMethod(
    int spaceDegree,
    int timeDegree,
    Form form,
    double penalty,
    Steering steering,
    Optional<Adaptation> adaptation)
    implements SoilMethod {
  public static final int MAX_SPACE_DEGREE = 5;
  public static final int MAX_TIME_DEGREE = 3;

  /** The variant of the interior penalty form. */
  public enum Form {
    SYMMETRIC(1),
    INCOMPLETE(0),
    NONSYMMETRIC(-1);

    /** The factor on the term -{K grad v}.n [H]. */
    final int theta;

    Form(int theta) {
      this.theta = theta;
    }
  }

  /**
   * How the residual estimates steer.
   *
   * @param algebraic cA: the iteration goes on until etaA ≤ cA etaS
   * @param temporal cT: a step is rejected unless etaT ≤ cT etaS
   * @param duration the length of the run, which is the unit of time in the estimates' norm
   * @param stepTolerance the error estimate that the coordinator aims at
   */
  public record Steering(
      double algebraic,
      double temporal,
      int maxIterations,
      double duration,
      double stepTolerance) {}

  /**
   * How the mesh follows the solution.
   *
   * @param tolerance the largest interpolation error of the head, in m
   * @param levels how often the size of a cell of the first mesh may be halved
   * @param maxUnknowns refinement stops here, and serves the worst cells first
   */
  public record Adaptation(double tolerance, int levels, int maxUnknowns) {}

  /** The unknowns of a step on the first mesh. */
  public long unknowns(Soil soil) {
    int dimension = Layout.dimension(soil);
    return (long) soil.domain().cells() * dimension * blockSize(dimension, soil.continua());
  }

  /** The unknowns of one cell in a step. */
  int blockSize(int dimension, int continua) {
    return OrthonormalBasis.size(dimension, spaceDegree) * continua * (timeDegree + 1);
  }

  @Override
  public SoilSolver solver(Soil soil, Workers workers) {
    return new GalerkinSolver(soil, this);
  }
}
