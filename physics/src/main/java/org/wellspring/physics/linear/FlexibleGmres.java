package org.wellspring.physics.linear;

import java.util.ArrayList;
import java.util.List;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;

/**
 * Saad's flexible GMRES over all subdomains, one restart cycle at a time. It keeps the
 * preconditioned directions, which saves the multigrid cycle that plain GMRES ends with.
 */
final class FlexibleGmres {
  private static final int MAX_RESTART = 40;
  private static final int MIN_RESTART = 5;

  /** The number of values that the two bases may hold, unless MIN_RESTART needs more. */
  private static final double BASIS_BUDGET = 12e6;

  /** A new direction that keeps less than this share of its length is rounding error. */
  private static final double BREAKDOWN = 1e-13;

  /** Pythagoras gives a new vector's length well if it keeps this share of its square. */
  private static final double CANCELLATION = 1e-6;

  private final SparseMatrix matrix;
  private final Slabs slabs;
  private final Peers peers;
  private final Halo halo;
  private final List<double[]> basis = new ArrayList<>();
  private final List<double[]> directions = new ArrayList<>();
  private final double[][] partialSums;

  // The Hessenberg matrix by columns, made triangular by Givens rotations, and its right side.
  private final double[][] triangle = new double[MAX_RESTART][MAX_RESTART + 1];
  private final double[] cosines = new double[MAX_RESTART];
  private final double[] sines = new double[MAX_RESTART];
  private final double[] projected = new double[MAX_RESTART + 1];

  /** The squares of the basis vectors' lengths, which are 1 but for the error of an estimate. */
  private final double[] squaredLengths = new double[MAX_RESTART];

  private int restart;

  FlexibleGmres(SparseMatrix matrix, Slabs slabs, Peers peers, Halo halo) {
    this.halo = halo;
    this.matrix = matrix;
    this.slabs = slabs;
    this.peers = peers;
    partialSums = new double[slabs.count()][MAX_RESTART + 2];
    basis.add(new double[matrix.rowCount()]);
  }

  /** Between two cycles: frees the vectors, but for the residual, if they exceed the budget. */
  void release() {
    if (restart == MIN_RESTART) {
      directions.clear();
      basis.subList(1, basis.size()).clear();
    }
  }

  /** As {@link #residual}, but fills the halo of x first. A guess of zero takes one wait. */
  double firstResidual(double[] rhs, double[] x) {
    int rows = matrix.rowCount();
    System.arraycopy(rhs, 0, basis.get(0), 0, rows);
    double[] own = {Vectors.isZero(x, rows) ? 0 : 1, Vectors.dot(rhs, rhs, 0, rows)};
    halo.send(peers, x);
    peers.broadcast(own);
    halo.receive(peers, x);
    double guesses = 0;
    double squares = 0;
    for (double[] part : peers.collect(own)) {
      guesses += part[0];
      squares += part[1];
    }
    return guesses == 0 ? Math.sqrt(squares) : residual(rhs, x);
  }

  /** Computes the residual that the next cycle starts from, and returns its norm. */
  double residual(double[] rhs, double[] x) {
    double[] residual = basis.get(0);
    slabs.forEach(
        (slab, from, to) -> {
          matrix.multiply(x, residual, from, to);
          Vectors.scale(-1, residual, from, to);
          Vectors.addScaled(1, rhs, residual, from, to);
          partialSums[slab][0] = Vectors.dot(residual, residual, from, to);
        });
    return Math.sqrt(totals(1)[0]);
  }

  /**
   * Improves x, with its halo, until the residual's estimate meets the target or the basis is full.
   *
   * @param norm what {@link #residual} has just returned
   * @return the number of iterations
   */
  int cycle(Preconditioner preconditioner, double[] x, double norm, double target) {
    if (restart == 0) {
      double affordable = BASIS_BUDGET / (2 * peers.max(matrix.columnCount())[0]);
      restart = (int) Math.max(MIN_RESTART, Math.min(MAX_RESTART, affordable));
    }
    projected[0] = norm;
    double length = norm;
    int steps = 0;
    while (steps < restart && Math.abs(projected[steps]) > target) {
      length = extend(preconditioner, steps, length);
      if (!rotate(steps, length)) {
        update(x, steps);
        return steps + 1;
      }
      steps++;
    }
    update(x, steps);
    return steps;
  }

  /**
   * Arnoldi's step with classical Gram-Schmidt. Returns the length of the new basis vector. Among
   * peers that follows from the same sums, which saves a wait; the next step measures it, so that
   * its error does not grow.
   */
  private double extend(Preconditioner preconditioner, int step, double length) {
    if (directions.size() == step) {
      directions.add(new double[matrix.columnCount()]);
      basis.add(new double[matrix.rowCount()]);
    }
    double[] last = basis.get(step);
    double[] direction = directions.get(step);
    double[] image = basis.get(step + 1);
    double[] column = triangle[step];
    slabs.forEach((slab, from, to) -> Vectors.scale(1 / length, last, from, to));
    preconditioner.apply(last, direction);
    boolean estimates = peers.count() > 1;
    slabs.forEach(
        (slab, from, to) -> {
          matrix.multiply(direction, image, from, to);
          for (int i = 0; i <= step; i++) {
            partialSums[slab][i] = Vectors.dot(image, basis.get(i), from, to);
          }
          partialSums[slab][step + 1] = estimates ? Vectors.dot(image, image, from, to) : 0;
          partialSums[slab][step + 2] = estimates ? Vectors.dot(last, last, from, to) : 0;
        });
    double[] products = totals(step + 3);
    double square = products[step + 1];
    squaredLengths[step] = estimates ? products[step + 2] : 1;
    for (int i = 0; i <= step; i++) {
      column[i] = products[i] / squaredLengths[i];
    }
    double remainder = square - Vectors.dot(column, products, 0, step + 1);
    boolean known = remainder > CANCELLATION * square;
    slabs.forEach(
        (slab, from, to) -> {
          for (int i = 0; i <= step; i++) {
            Vectors.addScaled(-column[i], basis.get(i), image, from, to);
          }
          partialSums[slab][0] = known ? 0 : Vectors.dot(image, image, from, to);
        });
    return Math.sqrt(known ? remainder : totals(1)[0]);
  }

  /** Makes the new column triangular. Returns false if it adds nothing, or is not finite. */
  private boolean rotate(int step, double below) {
    double[] column = triangle[step];
    double squares = below * below + Vectors.dot(column, column, 0, step + 1);
    for (int i = 0; i < step; i++) {
      double above = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = above;
    }
    double pivot = Math.sqrt(column[step] * column[step] + below * below);
    cosines[step] = column[step] / pivot;
    sines[step] = below / pivot;
    column[step] = pivot;
    projected[step + 1] = -sines[step] * projected[step];
    projected[step] *= cosines[step];
    return pivot > BREAKDOWN * Math.sqrt(squares);
  }

  private void update(double[] x, int steps) {
    for (int i = steps - 1; i >= 0; i--) {
      projected[i] /= triangle[i][i];
      Vectors.addScaled(-projected[i], triangle[i], projected, 0, i);
    }
    slabs.forEach(
        (slab, from, to) -> {
          for (int i = 0; i < steps; i++) {
            Vectors.addScaled(projected[i], directions.get(i), x, from, to);
          }
        });
    for (int i = 0; i < steps; i++) {
      Vectors.addScaled(
          projected[i], directions.get(i), x, matrix.rowCount(), matrix.columnCount());
    }
  }

  /**
   * The largest ratio of the last {@link #residual} to its size, in the first rows of all peers.
   */
  double largestResidual(double[] sizes, int rows) {
    double[] residual = basis.get(0);
    double largest = 0;
    for (int row = 0; row < rows; row++) {
      double size = Math.abs(residual[row]);
      if (size > largest * sizes[row]) {
        largest = size / sizes[row];
      }
    }
    return peers.max(largest)[0];
  }

  /** The first few sums, over all slabs and subdomains. */
  private double[] totals(int count) {
    double[] sums = new double[count];
    for (double[] partial : partialSums) {
      Vectors.addScaled(1, partial, sums, 0, count);
    }
    return peers.sum(sums);
  }
}
