package org.wellspring.physics.soil.galerkin;

import org.jspecify.annotations.Nullable;

/** Newton's iteration on a slab, damped until the residual falls and stopped by the estimates. */
final class SlabNewton {
  private static final double LINEAR_TOLERANCE = 1e-4;
  private static final int MAX_LINEAR_ITERATIONS = 200;
  private static final int MAX_HALVINGS = 12;

  /** The water that may be unaccounted for, as a share of the domain's volume. */
  private static final double IMBALANCE = 1e-11;

  /** A correction below this share of the heads is rounding error. */
  private static final double ROUNDING = 1e-11;

  private final GalerkinMethod.Steering steering;
  private final ResidualEstimates estimates;

  /** Where the iteration ended, with its etaA and etaS. */
  record Result(
      Slab.Iterate iterate,
      boolean converged,
      double algebraic,
      double spatial,
      int linearIterations) {}

  SlabNewton(GalerkinMethod.Steering steering, ResidualEstimates estimates) {
    this.steering = steering;
    this.estimates = estimates;
  }

  Result solve(Slab slab, double[][] guess) {

    Slab.Iterate iterate = slab.evaluate(guess, true);
    double[] correction = new double[iterate.packed().length];
    int linear = 0;
    boolean converged = false;
    for (int iteration = 0; iteration < steering.maxIterations() && !converged; iteration++) {
      if (iteration > 0) {
        iterate = slab.evaluate(iterate.heads(), true);
      }
      SlabMatrix jacobian = slab.assembler().jacobian;
      linear +=
          jacobian.solve(iterate.packed(), correction, LINEAR_TOLERANCE, MAX_LINEAR_ITERATIONS);
      boolean settled = isRounding(slab, iterate, correction);
      Slab.Iterate next = damped(slab, iterate, correction, settled ? 0 : MAX_HALVINGS);

      if (next == null && !settled) {
        break;
      }
      iterate = next == null ? iterate : next;
      converged = settled || isAccurate(slab, iterate);
    }
    return new Result(
        iterate,
        converged,
        estimates.algebraic(slab, iterate),
        estimates.spatial(slab, iterate),
        linear);
  }

  private static Slab.@Nullable Iterate damped(
      Slab slab, Slab.Iterate from, double[] correction, int halvings) {
    for (int halving = 0; halving <= halvings; halving++) {
      double factor = Math.scalb(1.0, -halving);
      Slab.Iterate trial = slab.evaluate(slab.corrected(from.heads(), factor, correction), false);
      if (trial.norm() < from.norm()) {
        return trial;
      }
    }
    return null;
  }

  private boolean isAccurate(Slab slab, Slab.Iterate iterate) {
    double[] surplus = new double[slab.space().continua];
    for (int entry = 0; entry < slab.space().entries(); entry++) {
      surplus[entry % surplus.length] += slab.surplus(iterate, entry);
    }
    return largest(surplus) <= IMBALANCE * slab.space().volume
        && estimates.algebraic(slab, iterate)
            <= steering.algebraic() * estimates.spatial(slab, iterate);
  }

  /** A failed linear solve leaves no correction at all, which proves nothing. */
  private static boolean isRounding(Slab slab, Slab.Iterate iterate, double[] correction) {
    double size = largest(correction);
    double scale = largest(iterate.lastHeads()) + Layout.length(slab.space().soil);
    return iterate.norm() == 0 || (size > 0 && size <= ROUNDING * scale);
  }

  private static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
