package org.wellspring.physics.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealVector;
import org.wellspring.physics.network.GreenResponse.Levels;

/**
 * The uptake of every cell over one step, which the concentrations that it leaves must agree with.
 */
final class UptakeStep {
  private static final int MAX_ITERATIONS = 100;
  private static final int MAX_LINEAR_ITERATIONS = 1000;
  private static final double LINEAR_TOLERANCE = 1e-4;

  private final Uptake uptake;
  private final GreenResponse response;
  private final double[] old;
  private final double volume;
  private final double self;

  /** The weight of the step's end in the concentration that sets the uptake. */
  private final double implicitness;

  /** An uptake too small to matter beside the content. */
  private final double negligible;

  private int linearIterations;

  /** The sink in each cell, in kg/s, and the concentrations that go with them. */
  record Sinks(double[] rates, Levels levels) {
    Sinks plus(double factor, Sinks other) {
      return new Sinks(
          Arithmetic.plus(rates, factor, other.rates), levels.plus(factor, other.levels));
    }
  }

  UptakeStep(Matrix matrix, GreenResponse response, double[] old, double step) {
    this.response = response;
    this.old = old;
    uptake = matrix.uptake();
    volume = matrix.lattice().cellVolume();
    self = response.selfResistance();
    // The midpoint rule for slow uptake. This weight makes first-order decay exact at any step.
    double decay = uptake.slope(0) * step;
    implicitness = decay < 1e-4 ? 0.5 : -1 / StrictMath.expm1(-decay) - 1 / decay;
    negligible = 1e-6 * (Arithmetic.absoluteSum(old) + Arithmetic.TINY) * volume / step;
  }

  /** The iterations since this was last asked. */
  int takeLinearIterations() {
    int taken = linearIterations;
    linearIterations = 0;
    return taken;
  }

  /** By Newton's method, from the levels at no uptake; empty if that fails. */
  Optional<Sinks> solve(Levels unspent, double[] guess, double tolerance) {
    Sinks sinks = new Sinks(new double[old.length], unspent);
    if (uptake.slope(0) == 0) {
      return Optional.of(sinks);
    }
    sinks = sinks.plus(1, effect(guess));
    try {
      for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        if (residual(sinks) <= tolerance) {
          return Optional.of(sinks);
        }
        sinks = sinks.plus(1, effect(move(sinks)));
      }
      return Optional.empty();
    } catch (MaxCountExceededException e) {
      return Optional.empty();
    }
  }

  private Sinks effect(double[] rates) {
    return new Sinks(rates, response.toCells(Arrays.stream(rates).map(rate -> -rate).toArray()));
  }

  /** How far the sinks are from their law, as a share of their sum. */
  double residual(Sinks sinks) {
    return Arithmetic.absoluteSum(localMoves(sinks, slopes(sinks)))
        / (Arithmetic.absoluteSum(sinks.rates) + negligible);
  }

  private double level(Sinks sinks, int cell) {
    return old[cell] + implicitness * (sinks.levels.cells()[cell] - old[cell]);
  }

  private double[] slopes(Sinks sinks) {
    return IntStream.range(0, old.length)
        .mapToDouble(at -> volume * implicitness * uptake.slope(level(sinks, at)))
        .toArray();
  }

  /** The change of each sink that would meet its law if the others stayed. */
  private double[] localMoves(Sinks sinks, double[] slopes) {
    return IntStream.range(0, old.length)
        .mapToDouble(
            at ->
                (volume * uptake.rate(level(sinks, at)) - sinks.rates[at])
                    / (1 + slopes[at] * self))
        .toArray();
  }

  /**
   * With slopes d, the move is the local one plus s z, where s² = d / (1 + d H₀) makes the diagonal
   * one.
   */
  private double[] move(Sinks sinks) {
    double[] slopes = slopes(sinks);
    double[] local = localMoves(sinks, slopes);
    double[] scales = Arrays.stream(slopes).map(d -> Math.sqrt(d / (1 + d * self))).toArray();
    RealVector scale = new ArrayRealVector(scales, false);
    RealLinearOperator system =
        new RealLinearOperator() {
          @Override
          public int getRowDimension() {
            return old.length;
          }

          @Override
          public int getColumnDimension() {
            return old.length;
          }

          @Override
          public RealVector operate(RealVector z) {
            linearIterations++;
            return z.add(scale.ebeMultiply(fromOthers(scale.ebeMultiply(z).toArray())));
          }
        };
    RealVector known = scale.ebeMultiply(fromOthers(local)).mapMultiply(-1);
    RealVector z =
        new ConjugateGradient(MAX_LINEAR_ITERATIONS, LINEAR_TOLERANCE, false).solve(system, known);
    return Arithmetic.plus(local, 1, scale.ebeMultiply(z).toArray());
  }

  private RealVector fromOthers(double[] sources) {
    return new ArrayRealVector(
        Arithmetic.plus(response.amongCells(sources), -self, sources), false);
  }

  /**
   * The one pattern of sinks by which the uptake is taken to answer a change of the sources. It is
   * scaled so that the answer is the pattern times the product of that change with the fall at the
   * walls. As a Galerkin projection, it never overstates how much the uptake relieves them.
   */
  Sinks pattern(Sinks sinks) {
    double[] slopes = slopes(sinks);
    double[] rates = Arrays.stream(slopes).map(d -> d / (1 + d * self)).toArray();
    Sinks none =
        new Sinks(
            new double[old.length],
            new Levels(new double[old.length], new double[sinks.levels.walls().length], 0));
    double own =
        IntStream.range(0, old.length).mapToDouble(at -> rates[at] / (1 + slopes[at] * self)).sum();
    if (own == 0) {
      return none;
    }
    Sinks pattern = effect(rates);
    return none.plus(1 / Math.sqrt(own - Arithmetic.dot(rates, pattern.levels.cells())), pattern);
  }
}
