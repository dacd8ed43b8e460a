package org.wellspring.physics.choice;

import java.util.SplittableRandom;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * The numbers between 0 and 1 at which cells are sampled. Each direction has its own, since every
 * other member of one sequence need not be spread evenly.
 */
public enum Sequence {
  /** The digits of n mirrored about the point, in base 2, 3 or 5. */
  VAN_DER_CORPUT,
  /** The fractional part of (n + c) times the root of 2, 3 or 5. */
  SQUARE_ROOT,
  /** The same with a c of its own for each line of cells, which roughens a front. */
  BY_COLUMN,
  /** Random in each step and line. Only these make the mass error zero in the mean. */
  INDEPENDENT;

  private static final int[] PRIMES = {2, 3, 5};

  /**
   * The number of step n, from 1.
   *
   * @param sweep the direction's place in the step, from 0
   * @param shift c, which must be whole for van der Corput's
   */
  public double number(long n, int sweep, double shift) {
    if (this == INDEPENDENT) {
      return new SplittableRandom(Double.doubleToLongBits(shift) + n).nextDouble();
    }
    int prime = PRIMES[sweep];
    if (this != VAN_DER_CORPUT) {
      double multiple = (n + shift) * Math.sqrt(prime);
      return multiple - Math.floor(multiple);
    }
    double number = 0;
    double weight = 1;
    for (long rest = n + (long) shift; rest > 0; rest /= prime) {
      weight /= prime;
      number += weight * (rest % prime);
    }
    return number;
  }

  /** The c of each line of a direction. */
  double[] shifts(int seed, int sweep, int lines) {
    RandomGenerator random = new MersenneTwister(new int[] {seed, sweep});
    double[] shifts = new double[lines];
    for (int line = 0; line < lines; line++) {
      shifts[line] =
          this == BY_COLUMN || this == INDEPENDENT
              ? random.nextDouble() / Math.sqrt(PRIMES[sweep])
              : seed;
    }
    return shifts;
  }
}
