package org.wellspring.physics.hyperbolic;

/** Limits a slope so that a linear reconstruction makes no new extremum (Sweby 1984). */
public enum Limiter {
  MINMOD,
  VAN_LEER,
  MONOTONIZED_CENTRAL,
  SUPERBEE;

  /** The change across a cell, from the differences to the cells behind and ahead. */
  public double limit(double behind, double ahead) {
    if (!(behind * ahead > 0)) {
      return 0;
    }
    return switch (this) {
      case MINMOD -> generalised(1, behind, ahead);
      case VAN_LEER -> 2 * behind * ahead / (behind + ahead);
      case MONOTONIZED_CENTRAL -> generalised(2, behind, ahead);
      case SUPERBEE -> {
        double a = Math.abs(behind);
        double b = Math.abs(ahead);
        yield Math.copySign(Math.min(2 * Math.min(a, b), Math.max(a, b)), ahead);
      }
    };
  }

  /** minmod(alpha behind, their mean, alpha ahead), for alpha from 1 to 2. */
  public static double generalised(double alpha, double behind, double ahead) {
    if (!(behind * ahead > 0)) {
      return 0;
    }
    double least = alpha * Math.min(Math.abs(behind), Math.abs(ahead));
    return Math.copySign(Math.min(least, 0.5 * Math.abs(behind + ahead)), ahead);
  }
}
