package org.wellspring.coupling.acceleration;

import java.util.Optional;

/** Relaxation x + w r with a fixed w. It needs no history, so every move is its first. */
final class Constant extends Accelerator {
  Constant(double factor) {
    super(1, factor);
  }

  @Override
  Optional<Mixing> weigh(double[][] gram) {
    return firstMove();
  }
}
