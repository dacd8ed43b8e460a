package org.wellspring.physics.soil.volumes;

import org.wellspring.physics.linear.BlockSolver;

/** Solves a step's water balance by Newton's method, with backtracking. */
final class Newton {
  private static final int MAX_ITERATIONS = 40;
  private static final int MAX_LINEAR_ITERATIONS = 500;
  private static final double LINEAR_TOLERANCE = 1e-4;

  /** A front must be let into dry cells before the residual can be asked to fall. */
  private static final int FREE_ITERATIONS = 6;

  private static final int MAX_HALVINGS = 3;

  /** The water content that any cell's balance may miss. */
  private static final double CELL_TOLERANCE = 1e-9;

  /** The share of the water moved in the step that the whole balance may miss. */
  private static final double TOTAL_TOLERANCE = 1e-10;

  private static final double ROUNDING = 2e-15;

  /** Keeps the Jacobian of a saturated soil with no storage and no given head regular. */
  private static final double REGULARISATION = 1e-11;

  private final WaterBalance balance;
  private final BlockSolver solver;
  private final double[] correction;
  private final double[] from;
  private final double[] diagonals;
  private int worst;
  private int linearIterations;

  Newton(WaterBalance balance) {
    this.balance = balance;
    solver = new BlockSolver(balance.jacobian);
    correction = new double[balance.residual.length];
    from = new double[correction.length];
    diagonals = new double[correction.length];
  }

  /** Improves the heads in place. On success the balance is left assembled at them. */
  boolean solve(double[] psi, double[] storedBefore) {
    linearIterations = 0;
    balance.assemble(psi);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      double before = norm();
      if (!Double.isFinite(before)) {
        return false;
      }
      double[] entries = balance.jacobian.values();
      for (int i = 0; i < psi.length; i++) {
        diagonals[i] = entries[balance.diagonal(i)];
        entries[balance.diagonal(i)] *= balance.values[i].capacity == 0 ? 1 + REGULARISATION : 1;
      }
      linearIterations +=
          solver
              .solve(balance.residual, correction, LINEAR_TOLERANCE, MAX_LINEAR_ITERATIONS)
              .iterations();
      System.arraycopy(psi, 0, from, 0, psi.length);
      move(psi, 1);
      int halvings = iteration < FREE_ITERATIONS ? 0 : MAX_HALVINGS;
      for (int k = 0; ; k++) {
        if (hasConverged(psi, storedBefore)) {
          return true;
        }
        if (k == halvings || norm() < before) {
          break;
        }
        balance.evaluateMedia(from);
        move(psi, Math.scalb(1.0, -k - 1));
      }
    }
    return false;
  }

  private void move(double[] psi, double share) {
    for (int i = 0; i < psi.length; i++) {
      psi[i] =
          HeadUpdate.apply(
              balance.cells.media[i],
              balance.values[i],
              from[i],
              -share * correction[i],
              diagonals[i]);
    }
    balance.assemble(psi);
  }

  private boolean hasConverged(double[] psi, double[] storedBefore) {
    double largest = 0;
    double missing = 0;
    double allowed = 0;
    for (int i = 0; i < psi.length; i++) {
      double stored = balance.values[i].stored;
      double slope = balance.jacobian.values()[balance.diagonal(i)];
      double noise = ROUNDING * (Math.abs(stored) + Math.abs(slope * psi[i]));
      double miss = Math.abs(balance.residual[i]) / (CELL_TOLERANCE + noise);
      if (miss > largest || Double.isNaN(miss)) {
        largest = miss;
        worst = i;
      }
      double volume = balance.cells.volumes[i];
      missing += volume * balance.residual[i];
      allowed += volume * (noise + TOTAL_TOLERANCE * Math.abs(stored - storedBefore[i]));
    }
    return largest <= 1 && Math.abs(missing) <= allowed + TOTAL_TOLERANCE * balance.throughput();
  }

  private double norm() {
    double sum = 0;
    for (double value : balance.residual) {
      sum += value * value;
    }
    return Math.sqrt(sum);
  }

  /** The unknown whose balance is furthest from holding. */
  int worst() {
    return worst;
  }

  int linearIterations() {
    return linearIterations;
  }
}
