package org.wellspring.physics.transport;

/**
 * Solves any fluid in a matrix cell and its fracture together: Newton's method in the fracture's
 * amounts, with the matrix balanced anew after each step and eliminated from the Jacobian.
 */
final class MixturePair implements CellSolver {
  private final Ledger ledger;
  private final MixtureCell matrix;
  private final MixtureCell fracture;
  private final double[] matrixBlock = new double[9];
  private final double[] fromMatrix = new double[9];
  private final double[] fromFracture = new double[9];
  private final double[] column = new double[3];
  private final double[] answer = new double[3];
  private final double[] jacobian = new double[9];

  MixturePair(Ledger ledger) {
    this.ledger = ledger;
    matrix = new MixtureCell(ledger);
    fracture = new MixtureCell(ledger);
  }

  @Override
  public void prepare(int cell, double[] guess) {
    matrix.prepare(cell, guess);
  }

  @Override
  public void solve(int cell) {
    int partner = ledger.pairs.partner(cell);
    if (partner == Pairs.NO_PARTNER) {
      matrix.solve(cell);
      return;
    }
    int inner = Math.min(cell, partner);
    int outer = Math.max(cell, partner);
    double allowed = MixtureCell.SHARE * ledger.tolerance;
    double allowedInside =
        0.5 * allowed * Math.min(1, ledger.yardstick[outer] / ledger.yardstick[inner]);
    fracture.forget();
    matrix.balance(inner, allowedInside);
    for (int iteration = 0;
        fracture.evaluate(outer) > allowed && iteration < MixtureCell.MAX_ITERATIONS;
        iteration++) {
      linearise(matrix, inner, matrixBlock, fromMatrix);
      linearise(fracture, outer, jacobian, fromFracture);
      eliminateMatrix();
      fracture.step(outer, jacobian);
      matrix.balance(inner, allowedInside);
    }
    matrix.record(inner);
    fracture.record(outer);
  }

  /** The derivatives of an evaluated cell's residual, and of what it sends to its partner. */
  private void linearise(MixtureCell solver, int cell, double[] own, double[] sent) {
    ledger.load(cell, solver.state, ledger.iterate);
    solver.slopes.load(solver.state);
    solver.differentiate(own);
    int link = ledger.linkStart[cell];
    while (ledger.neighbour[link] != ledger.pairs.partner(cell)) {
      link++;
    }
    solver.differentiateLink(cell, link, ledger.dt, sent);
  }

  /** jacobian -= fromMatrix matrixBlock^-1 fromFracture. */
  private void eliminateMatrix() {
    for (int by = 0; by < 3; by++) {
      for (int row = 0; row < 3; row++) {
        column[row] = fromFracture[3 * row + by];
      }
      MixtureCell.solveBlock(matrixBlock, column, answer);
      for (int row = 0; row < 3; row++) {
        jacobian[3 * row + by] -=
            fromMatrix[3 * row] * answer[0]
                + fromMatrix[3 * row + 1] * answer[1]
                + fromMatrix[3 * row + 2] * answer[2];
      }
    }
  }
}
