package org.wellspring.physics.tracking;

import org.jspecify.annotations.Nullable;
import org.wellspring.physics.front.Flood;
import org.wellspring.physics.front.TwoPhase;
import org.wellspring.physics.hyperbolic.FluxFunction;
import org.wellspring.physics.hyperbolic.Riemann;
import org.wellspring.physics.hyperbolic.Wave;

/** The shocks that lead the waves from jumps. Each is kept while its states hardly change. */
final class Shocks {
  private static final double RESOLUTION = 1.0 / 32;

  /** How far a state may move, as a share of the jump. A tangent's error is of second order. */
  private static final double DRIFT = 0.02;

  /**
   * A shock that runs into the state ahead.
   *
   * @param speed [f]/[s], after Rankine and Hugoniot, as a multiple of the fluid's
   * @param behind the saturation just behind it; a fan may follow
   * @param jump the size of [f]; zero where a fan leads
   */
  record Shock(double speed, double behind, double jump) {}

  /**
   * A solution, and the states that it was for.
   *
   * @param tangent null where one shock spans the whole jump
   * @param aheadFlow the fractional flow ahead
   */
  private record Known(double behind, double ahead, double aheadFlow, @Nullable Shock tangent) {
    /** The chord from where the tangent touched to a state near the one that it started from. */
    Shock from(Shock tangent, double state, double flow) {
      double height = tangent.behind - ahead;
      if (Math.abs(height) <= 10 * DRIFT * Math.abs(behind - ahead)) {
        return tangent;
      }
      double jump = aheadFlow + tangent.speed * height - flow;
      return new Shock(jump / (tangent.behind - state), tangent.behind, Math.abs(jump));
    }
  }

  private final TwoPhase phases;
  private final @Nullable Known[] known;

  Shocks(Flood flood) {
    phases = flood.phases();
    known = new Known[2 * flood.saturation.length];
  }

  /** For two different states in a cell, as the sweep along an axis sees them. */
  Shock between(int cell, int axis, Cut cut, boolean wetBehind) {
    double behind = wetBehind ? cut.wet() : cut.dry();
    double ahead = wetBehind ? cut.dry() : cut.wet();
    double aheadFlow = wetBehind ? cut.dryFlow() : cut.wetFlow();
    double height = cut.wet() - cut.dry();
    double chord = cut.jump() / height;
    Known last = known[2 * cell + axis];
    if (last == null
        || Math.abs(behind - last.behind) > DRIFT * height
        || Math.abs(ahead - last.ahead) > DRIFT * height) {
      Wave wave = new Riemann(new Curve(phases, cell), RESOLUTION).welge(behind, ahead);
      double speed = wave.rightSpeed();
      Shock tangent = new Shock(speed, wave.left(), speed * Math.abs(wave.left() - ahead));
      last = new Known(behind, ahead, aheadFlow, speed > chord * (1 + 1e-7) ? tangent : null);
      known[2 * cell + axis] = last;
    }
    Shock tangent = last.tangent == null ? null : last.from(last.tangent, ahead, aheadFlow);
    return tangent != null && tangent.speed > chord
        ? tangent
        : new Shock(chord, behind, cut.jump());
  }

  private record Curve(TwoPhase phases, int cell) implements FluxFunction {
    @Override
    public double at(double water) {
      return phases.at(cell, water).fraction();
    }

    @Override
    public double slope(double water) {
      return phases.at(cell, water).fractionSlope();
    }
  }
}
