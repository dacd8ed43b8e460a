package org.wellspring.physics.hyperbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The entropy solution of u_t + f(u)_x = 0 from a jump at x = 0, for any continuous f. At xi = x/t
 * it is the u between the two states that minimises f(u) - xi u if the left is the lower, and
 * maximises it otherwise (Osher 1984). It keeps nothing about f, which may change between calls.
 *
 * @param resolution the width in u of the narrowest bend of f that must be found. A jump costs one
 *     value and one slope of f for each such width.
 */
public record Riemann(FluxFunction flux, double resolution) {
  /** Resolves a table of saturations whose rows are 0.02 or more apart. */
  private static final double SATURATION = 1.0 / 128;

  private static final int BISECTIONS = 42;
  private static final int MOST_CHORDS = 60;
  private static final int HULL_POINTS = 1024;

  /** A jump of less than this share of the resolution is none. */
  private static final double NO_JUMP = 1e-4;

  /** For states between 0 and 1. */
  public Riemann(FluxFunction flux) {
    this(flux, SATURATION);
  }

  /** The state at xi. Outside the fans it is exactly the left state or the right. */
  public double state(double left, double right, double xi) {
    if (left == right) {
      return left;
    }
    return left < right ? lowest(1, xi, left, right) : lowest(-1, xi, right, left);
  }

  /** The flux through x = 0. */
  public double godunov(double left, double right) {
    return flux.at(state(left, right, 0));
  }

  /**
   * The shock that runs into the right state: the steepest chord from there, which is Welge's
   * (1952) tangent. Where a fan leads, it has no height and the speed of that fan's edge.
   */
  public Wave welge(double left, double right) {
    if (left == right) {
      return Wave.shock(left, right, flux.slope(right));
    }
    // Each chord's speed finds a state with a steeper chord, until none is left.
    double behind = left;
    for (int i = 0; i < MOST_CHORDS; i++) {
      double next = state(left, right, chord(behind, right));
      if (next == right || next == behind) {
        break;
      }
      if (Math.abs(next - right) < NO_JUMP * resolution) {
        return Wave.shock(right, right, slopeToward(right, left));
      }
      behind = next;
    }
    return Wave.shock(behind, right, chord(behind, right));
  }

  /**
   * The shocks and fans from left to right. This takes a thousand values of f, and a shock lower
   * than a thousandth of the jump counts as part of a fan.
   */
  public List<Wave> waves(double left, double right) {
    List<Wave> waves = new ArrayList<>();
    if (left == right) {
      return waves;
    }
    double[] hull = hull(left, right);
    double spacing = Math.abs(right - left) / HULL_POINTS;
    double reached = left;
    for (int at = 1; at < hull.length; at++) {
      if (Math.abs(hull[at] - hull[at - 1]) > 1.5 * spacing) {
        Wave shock = touching(hull[at - 1], hull[at], reached, right, spacing);
        addFan(reached, shock.left(), waves);
        waves.add(shock);
        reached = shock.right();
      }
    }
    addFan(reached, right, waves);
    return waves;
  }

  private void addFan(double from, double to, List<Wave> waves) {
    if (Math.abs(to - from) > NO_JUMP * resolution) {
      waves.add(new Wave(from, to, slopeToward(from, to), slopeToward(to, from)));
    }
  }

  /** Those of some even states from left to right between which the chords grow ever steeper. */
  private double[] hull(double left, double right) {
    double[] u = new double[HULL_POINTS + 1];
    double[] f = new double[HULL_POINTS + 1];
    int count = 0;
    for (int point = 0; point <= HULL_POINTS; point++) {
      double next = point == HULL_POINTS ? right : left + (right - left) * point / HULL_POINTS;
      double value = flux.at(next);
      while (count > 1) {
        double before = (f[count - 1] - f[count - 2]) / (u[count - 1] - u[count - 2]);
        double after = (value - f[count - 1]) / (next - u[count - 1]);
        if (after - before > 1e-10 * Math.abs(before)) {
          break;
        }
        count--;
      }
      u[count] = next;
      f[count++] = value;
    }
    return Arrays.copyOf(u, count);
  }

  /** Moves the ends of a chord, within two limits, to where it touches f. */
  private Wave touching(double left, double right, double from, double to, double reach) {
    double step = Math.copySign(reach, to - from);
    double leftmost = (left - step - from) * step > 0 ? left - step : from;
    double rightmost = (to - right - step) * step > 0 ? right + step : to;
    double a = left;
    double b = right;
    for (int i = 0; i < 4; i++) {
      double speed = chord(a, b);
      // On a straight stretch all states tie, and the shock takes the whole of it.
      double tie = 1e-11 * Math.abs(speed);
      a = state(leftmost, left + 0.75 * step, speed - tie);
      b = state(right - 0.75 * step, rightmost, speed + tie);
    }
    return Wave.shock(a, b, chord(a, b));
  }

  private double chord(double a, double b) {
    return (flux.at(a) - flux.at(b)) / (a - b);
  }

  /** The slope on the side of another state. */
  private double slopeToward(double u, double other) {
    return flux.slope(u + 1e-10 * (other - u));
  }

  /** Where sign (f(u) - xi u) is least. */
  private double lowest(double sign, double xi, double from, double to) {
    int pieces = (int) Math.ceil((to - from) / resolution);
    double best = from;
    double least = sign * flux.at(from);
    double a = from;
    double atA = least;
    boolean falls = sign * (flux.slope(from) - xi) < 0;
    for (int piece = 1; piece <= pieces; piece++) {
      double b = piece == pieces ? to : from + (to - from) * piece / pieces;
      double atB = sign * (flux.at(b) - xi * (b - from));
      boolean fallsOn = sign * ((piece == pieces ? slopeToward(to, from) : flux.slope(b)) - xi) < 0;
      if (atB < least) {
        best = b;
        least = atB;
      }
      // A dip shows as a turn of the slope, or as a slope that belies the values.
      if (falls ? !fallsOn || atB > atA : !fallsOn && atB < atA) {
        double dip = dip(sign, xi, a, b);
        double atDip = sign * (flux.at(dip) - xi * (dip - from));
        if (atDip < least) {
          best = dip;
          least = atDip;
        }
      }
      a = b;
      atA = atB;
      falls = fallsOn;
    }
    return best;
  }

  /** Bisects for where sign (f - xi u) turns from falling to rising, which may be a kink. */
  private double dip(double sign, double xi, double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < BISECTIONS && high - low > 1e-11 * resolution; i++) {
      double middle = 0.5 * (low + high);
      if (sign * (flux.slope(middle) - xi) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }
}
