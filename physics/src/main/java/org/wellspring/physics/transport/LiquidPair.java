package org.wellspring.physics.transport;

/**
 * Solves oil and water in a matrix cell and its fracture together, since strong exchange ties them
 * too tightly for turns. The matrix is balanced anew for each saturation of the fracture, which
 * leaves one monotone equation again.
 */
final class LiquidPair implements CellSolver {
  private final Ledger ledger;
  private final LiquidCell matrix;
  private final LiquidCell fracture;

  LiquidPair(Ledger ledger) {
    this.ledger = ledger;
    matrix = new LiquidCell(ledger);
    fracture = new LiquidCell(ledger);
  }

  @Override
  public void prepare(int cell, double[] guess) {
    matrix.prepare(cell, guess);
  }

  @Override
  public void solve(int cell) {
    pass(cell);
    matrix.record();
    if (ledger.pairs.partner(cell) != Pairs.NO_PARTNER) {
      fracture.record();
    }
  }

  @Override
  public void pass(int cell) {
    int partner = ledger.pairs.partner(cell);
    if (partner == Pairs.NO_PARTNER) {
      matrix.pass(cell);
      return;
    }
    double allowed =
        LiquidCell.SHARE
            * ledger.tolerance
            * Math.min(ledger.yardstick[cell], ledger.yardstick[partner]);
    matrix.open(Math.min(cell, partner));
    fracture.open(Math.max(cell, partner));
    for (int iteration = 0; ; iteration++) {
      matrix.balance(0.5 * allowed);
      fracture.evaluate();
      // The matrix was balanced against the fracture's last fullness.
      double doubt = fracture.shiftToPartner();
      fracture.store();
      if (fracture.isSettled(allowed, doubt, iteration)) {
        break;
      }
      fracture.advance(
          fracture.slope() - fracture.partnerSlope() * matrix.partnerSlope() / matrix.slope(),
          iteration);
      fracture.preview();
    }
  }
}
