package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Finds the sources q for which q / (P A) = free(c) − wall / solubility in every piece, where both
 * c and the wall's concentration are linear in q.
 */
final class WallExchange {
  private static final int MAX_ITERATIONS = 60;
  private static final double SHORTEST_MOVE = 1e-6;
  private static final double TOLERANCE = 1e-10;

  private final Conduits conduits;
  private final int count;
  private final LinearSolverDense<DMatrixRMaj> solver;

  /** The matrix that the solver holds; linear problems meet it again at every step. */
  private double[] factored = new double[0];

  /**
   * One step's equations.
   *
   * @param unspent the concentration in each piece at no source
   * @param films the resistance of each wall
   */
  record Equations(
      double[] unspent,
      DMatrixRMaj depletion,
      double[] films,
      double[] wallAtRest,
      double[] resistance,
      double[] relief) {}

  private record Iterate(
      double[] sources, double[] free, double[] misses, double norm, double size) {}

  WallExchange(Conduits conduits) {
    this.conduits = conduits;
    count = conduits.pieces().size();
    solver = LinearSolverFactory_DDRM.lu(count);
  }

  /**
   * The walls' resistances. A piece exchanges by its mean concentration, so slow fluid would leave
   * it beyond equilibrium. Raising the whole resistance R to d coth(d / R), with d the exit's
   * excess, gives the exponential approach instead; the change is of second order in the piece's
   * length.
   */
  double[] films(double step, double[] old, double[] resistance, double[] relief) {
    double[] films = new double[count];
    for (int at = 0; at < count; at++) {
      Piece piece = conduits.pieces().get(at);
      double matrix =
          Math.max(0, resistance[at * count + at] - relief[at] * relief[at])
              / conduits.solubility();
      double whole = 1 / (conduits.permeability() * piece.wallArea()) + matrix;
      double excess =
          PlugFlow.exitExcess(piece, step)
              / conduits.binding().slope(conduits.binding().free(old[at]));
      films[at] = (excess > 0 ? excess / StrictMath.tanh(excess / whole) : whole) - matrix;
    }
    return films;
  }

  /** By Newton's method, with moves halved until they help; empty if that fails. */
  Optional<double[]> solve(Equations equations, double[] guess) {
    Iterate now = evaluate(equations, guess);
    for (int iteration = 0;
        iteration < MAX_ITERATIONS && factor(equations, now.free);
        iteration++) {
      DMatrixRMaj move = new DMatrixRMaj(count, 1);
      solver.solve(new DMatrixRMaj(now.misses), move);
      double[] from = now.sources;
      Iterate next = now;
      for (double share = 1; share > SHORTEST_MOVE; share /= 2) {
        next = evaluate(equations, Arithmetic.plus(from, -share, move.data));
        if (next.norm <= TOLERANCE * next.size) {
          return Optional.of(next.sources);
        }
        if (next.norm < now.norm) {
          break;
        }
      }
      now = next;
    }
    return Optional.empty();
  }

  private Iterate evaluate(Equations equations, double[] sources) {
    double[] free = new double[count];
    double[] misses = new double[count];
    double relieved = Arithmetic.dot(equations.relief, sources);
    double size = Arithmetic.TINY;
    for (int at = 0; at < count; at++) {
      double carried = equations.unspent[at];
      double rise = 0;
      double gross = 0;
      for (int other = 0; other < count; other++) {
        carried -= equations.depletion.data[at * count + other] * sources[other];
        double term = equations.resistance[at * count + other] * sources[other];
        rise += term;
        gross += Math.abs(term);
      }
      double wall = equations.wallAtRest[at] + rise - equations.relief[at] * relieved;
      free[at] = conduits.binding().free(carried);
      misses[at] = equations.films[at] * sources[at] + wall / conduits.solubility() - free[at];
      // The terms of a long step are large and cancel, which limits the digits to be had.
      size +=
          Math.abs(equations.unspent[at]) + (Math.abs(wall) + 1e-4 * gross) / conduits.solubility();
    }
    return new Iterate(sources, free, misses, Arithmetic.absoluteSum(misses), size);
  }

  private boolean factor(Equations equations, double[] free) {
    double[] jacobian = new double[count * count];
    for (int row = 0; row < count; row++) {
      double slope = conduits.binding().slope(free[row]);
      for (int column = 0; column < count; column++) {
        int at = row * count + column;
        jacobian[at] =
            equations.depletion.data[at] / slope
                + (equations.resistance[at] - equations.relief[row] * equations.relief[column])
                    / conduits.solubility();
      }
      jacobian[row * count + row] += equations.films[row];
    }
    if (!Arrays.equals(jacobian, factored)) {
      factored =
          solver.setA(DMatrixRMaj.wrap(count, count, jacobian.clone())) ? jacobian : new double[0];
    }
    return factored.length > 0;
  }
}
