package org.wellspring.coupling.acceleration;

/**
 * The next iterate: the sum of written[j] g_j, newest first, plus read times the newest x and
 * previousRead times the x before it.
 */
public record Mixing(double[] written, double read, double previousRead) {
  /** x + factor (g - x). */
  static Mixing relaxation(double factor) {
    return new Mixing(new double[] {factor}, 1 - factor, 0);
  }
}
