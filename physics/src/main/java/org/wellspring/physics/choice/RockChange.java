package org.wellspring.physics.choice;

import org.wellspring.physics.hyperbolic.Riemann;

/**
 * The Riemann problem at a face between two flux functions, as where the curves or the pull of
 * gravity change. A jump stands in the face, and the same water passes on both sides of it: the
 * least of what one cell can give, the other can take, and the face can carry (Adimurthi, Jaffre
 * and Veerappa Gowda 2004). Seen the way that gravity pulls the water, each function has one peak.
 */
final class RockChange {
  private static final int BISECTIONS = 42;

  /** Enough to bracket a single peak. */
  private static final double COARSE = 1.0 / 32;

  private final FaceFlux flux;
  private final double sign;
  private final double total;
  private final Side giver;
  private final Side taker;
  private final double capacity;

  /** A cell, its own pull, and the saturation at which the most water flows in it. */
  private record Side(int cell, double pull, double peak) {}

  /** Rates and pulls count from left to right. The cells' pulls are at least that of the face. */
  RockChange(FaceFlux flux, int left, int right, double total, double pull, double[] cellPull) {
    this.flux = flux;
    sign = pull < 0 ? -1 : 1;
    this.total = sign * total;
    int from = sign > 0 ? left : right;
    int to = sign > 0 ? right : left;
    giver = side(from, cellPull[from]);
    taker = side(to, cellPull[to]);
    Side near = side(from, pull);
    Side far = side(to, pull);
    capacity = Math.max(at(near, near.peak), at(far, far.peak));
  }

  private Side side(int cell, double pull) {
    flux.aim(cell, total, Math.abs(pull));
    return new Side(cell, Math.abs(pull), new Riemann(flux, COARSE).state(1, 0, 0));
  }

  /** Water's volume rate from left to right. */
  double water(double[] saturation) {
    double given = at(giver, nearest(giver, saturation));
    double taken = at(taker, nearest(taker, saturation));
    return sign * Math.min(capacity, Math.min(given, taken));
  }

  /** The saturation at the face on the side of one of its cells. */
  double state(int cell, double[] saturation) {
    Side side = cell == giver.cell ? giver : taker;
    double passing = sign * water(saturation);
    double free = nearest(side, saturation);
    if (at(side, free) <= passing) {
      return free;
    }
    double more = side.peak;
    double less = cell == giver.cell ? 1 : 0;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = 0.5 * (more + less);
      if (at(side, middle) > passing) {
        more = middle;
      } else {
        less = middle;
      }
    }
    return less;
  }

  /** The state at the face at which a cell passes all that it can. */
  private double nearest(Side side, double[] saturation) {
    return side.cell == giver.cell
        ? Math.min(saturation[side.cell], side.peak)
        : Math.max(saturation[side.cell], side.peak);
  }

  private double at(Side side, double saturation) {
    flux.aim(side.cell, total, side.pull);
    return flux.at(saturation);
  }
}
