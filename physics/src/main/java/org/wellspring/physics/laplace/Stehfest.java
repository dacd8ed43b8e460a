package org.wellspring.physics.laplace;

import static org.apache.commons.math3.util.CombinatoricsUtils.binomialCoefficient;
import static org.apache.commons.math3.util.CombinatoricsUtils.factorial;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Inverts a Laplace transform from its values on the real axis (Stehfest 1970). It gives about five
 * digits of a function that is smooth in the logarithm of time, and does not suit one that jumps or
 * oscillates.
 */
public final class Stehfest {
  /** Half the number of terms. With more, the weights amplify round-off beyond what they gain. */
  private static final int HALF = 7;

  private static final double LN2 = StrictMath.log(2);
  private static final double[] WEIGHTS =
      IntStream.rangeClosed(1, 2 * HALF).mapToDouble(Stehfest::weight).toArray();

  private Stehfest() {}

  /** The function at a time above 0. */
  public static double invert(DoubleUnaryOperator transform, double time) {
    double sum = 0;
    for (int term = 1; term <= WEIGHTS.length; term++) {
      sum += WEIGHTS[term - 1] * transform.applyAsDouble(term * LN2 / time);
    }
    return sum * LN2 / time;
  }

  /** t df/dt, for a function that starts from 0. */
  public static double logDerivative(DoubleUnaryOperator transform, double time) {
    return time * invert(s -> s * transform.applyAsDouble(s), time);
  }

  private static double weight(int term) {
    double sum = 0;
    for (int k = (term + 1) / 2; k <= Math.min(term, HALF); k++) {
      sum +=
          StrictMath.pow(k, HALF + 1)
              * binomialCoefficient(HALF, k)
              * binomialCoefficient(2 * k, k)
              * binomialCoefficient(k, term - k);
    }
    return ((term + HALF) % 2 == 0 ? sum : -sum) / factorial(HALF);
  }
}
