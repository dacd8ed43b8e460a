package org.wellspring.coupling.acceleration;

import java.util.Optional;

/**
 * Aitken's relaxation of two iterations at a time, for members that solve side by side. A change
 * takes two iterations to go round such a pair. One iteration has imaginary eigenvalues, for which
 * no factor does much; two have those of the pair in series.
 */
final class PairedAitken extends Accelerator {
  private final Aitken aitken;
  private int iterations = 1;

  PairedAitken(double firstFactor) {
    super(4, 1);
    aitken = new Aitken(firstFactor);
  }

  @Override
  Optional<Mixing> weigh(double[][] gram) {
    if (++iterations % 2 == 1) {
      return Optional.empty();
    }
    Optional<Mixing> move = iterations == 2 ? aitken.firstMove() : aitken.weigh(ofPairs(gram));
    return move.map(mixing -> new Mixing(mixing.written(), 0, mixing.read()));
  }

  /** The residuals of the last two pairs of iterations are r_0 + r_1 and r_2 + r_3. */
  private static double[][] ofPairs(double[][] gram) {
    double[][] pairs = new double[2][2];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        pairs[i / 2][j / 2] += gram[i][j];
      }
    }
    return pairs;
  }
}
