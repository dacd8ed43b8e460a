package org.wellspring.physics.choice;

import org.wellspring.physics.front.TwoPhase;
import org.wellspring.physics.hyperbolic.FluxFunction;

/**
 * Water's volume rate through a face, total f + pull g, by its saturation. Here f is the fractional
 * flow and g is f times oil's mobility. Scratch for one thread.
 */
final class FaceFlux implements FluxFunction {
  private final TwoPhase phases;
  private int cell;
  private double total;
  private double pull;

  FaceFlux(TwoPhase phases) {
    this.phases = phases;
  }

  /**
   * Turns to a face, with the curves and viscosities of a cell.
   *
   * @param newPull transmissibility times what gravity adds to water's drop over oil's, in m3 Pa
   */
  void aim(int newCell, double newTotal, double newPull) {
    cell = newCell;
    total = newTotal;
    pull = newPull;
  }

  @Override
  public double at(double saturation) {
    return phases.at(cell, saturation).fraction() * (total + pull * phases.oil);
  }

  @Override
  public double slope(double saturation) {
    return phases.at(cell, saturation).fractionSlope() * (total + pull * phases.oil)
        + phases.fraction() * pull * phases.oilSlope;
  }
}
