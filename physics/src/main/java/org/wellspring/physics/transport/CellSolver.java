package org.wellspring.physics.transport;

/**
 * Balances one cell against its neighbours as they stand. What a phase carries is scaled by the
 * cell's fullness, the sum of its saturations (Moyner and Lie 2016): an overfull cell exports more,
 * so the balance has a solution whatever the total flux. Scratch: each thread keeps its own.
 */
interface CellSolver {
  /** Added to a total mobility, so that a cell in which nothing flows divides by something. */
  double NO_MOBILITY = 1e-100;

  /** Readies a cell at the step's pressure, from a guess of the amounts of all cells. */
  void prepare(int cell, double[] guess);

  /** Solves a cell and records its fluxes in the ledger. */
  void solve(int cell);

  /** Solves a cell, and need not record anything. */
  default void pass(int cell) {
    solve(cell);
  }
}
