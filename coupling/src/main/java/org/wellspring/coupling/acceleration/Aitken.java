package org.wellspring.coupling.acceleration;

import java.util.Optional;

/**
 * Dynamic relaxation x + w r, with w = -w' r'.(r - r') / |r - r'|^2 from the previous w' and r'.
 */
final class Aitken extends Accelerator {
  /** The update is a product, so a factor near zero would never recover. */
  private static final double SMALLEST = 1e-4;

  private static final double LARGEST = 10;
  private static final double RESTART = 0.5;

  private double factor;

  Aitken(double firstFactor) {
    super(2, firstFactor);
    factor = firstFactor;
  }

  @Override
  Optional<Mixing> weigh(double[][] gram) {
    double difference = gram[0][0] - 2 * gram[0][1] + gram[1][1];
    if (!(difference > NEGLIGIBLE * (gram[0][0] + gram[1][1]))) {
      factor = 1;
      return Optional.empty();
    }
    double next = -factor * (gram[0][1] - gram[1][1]) / difference;
    factor = Math.abs(next) >= SMALLEST ? Math.max(-LARGEST, Math.min(LARGEST, next)) : RESTART;
    return Optional.of(Mixing.relaxation(factor));
  }
}
