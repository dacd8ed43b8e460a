package org.wellspring.physics.soil.volumes;

import org.wellspring.physics.soil.Medium;
import org.wellspring.physics.soil.MediumValues;
import org.wellspring.physics.soil.VanGenuchten;

/**
 * Applies Newton's change of a head in the variable in which the cell's equation is most nearly
 * linear: the water content in dry soil, and x^(n-1) near saturation if n is below 2, where K has
 * an infinite slope in the head. Here x = -alpha psi. Small changes are left as they are.
 */
final class HeadUpdate {
  private static final double SMALL = 1e-3;
  private static final double MAX_DRYING_FACTOR = 5;

  /** The most that x, or x^(n-1), may grow near saturation. */
  private static final double MAX_DRAINING = 0.2;

  /** An x^(n-1) below this changes K by less than the equations can tell. */
  private static final double SATURATED = 1e-12;

  /** Beyond this x^(n-1), K has lost its steepness. */
  private static final double STEEP = 0.8;

  private HeadUpdate() {}

  /**
   * The next head.
   *
   * @param diagonal the slope of the cell's equation, of which the capacity is a part
   */
  static double apply(
      Medium medium, MediumValues values, double psi, double change, double diagonal) {
    if (!(medium instanceof VanGenuchten curves) || Math.abs(change) <= SMALL * Math.abs(psi)) {
      return psi + change;
    }
    VanGenuchten.Parameters p = curves.parameters();
    double exponent = p.airEntry() == 0 ? Math.min(p.n() - 1, 1) : 1;
    if (psi >= -p.airEntry()) {
      double beyond = Math.min(-p.alpha() * (psi + change + p.airEntry()), MAX_DRAINING);
      return beyond <= 0 ? psi + change : head(beyond, exponent, p) - p.airEntry();
    }
    double x = -p.alpha() * psi;
    double power = exponent < 1 && x < 1 ? Math.pow(x, exponent) : 1;
    if (power < STEEP) {
      double next = power * (1 + exponent * change / psi);
      return head(Math.min(next, power + MAX_DRAINING), exponent, p);
    }
    if (change < 0) {
      return Math.max(psi + change, MAX_DRYING_FACTOR * psi - MAX_DRAINING / p.alpha());
    }
    // The head cannot rise further than if storage alone took up the whole correction.
    double content = values.content + Math.max(diagonal, values.capacity) * change;
    double limit = content > values.content ? curves.headAt(content) : 0;
    return Math.min(psi + change, x > 1 || content >= p.saturated() ? limit : 0);
  }

  private static double head(double power, double exponent, VanGenuchten.Parameters p) {
    return power < SATURATED ? 0 : -Math.pow(power, 1 / exponent) / p.alpha();
  }
}
