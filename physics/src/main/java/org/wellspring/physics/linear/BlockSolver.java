package org.wellspring.physics.linear;

import java.util.Arrays;

/**
 * Solves a nonsymmetric system of dense blocks by van der Vorst's BiCGStab, preconditioned from the
 * right by block ILU(0). After a breakdown it starts afresh from the true residual.
 */
public final class BlockSolver {
  private final BlockMatrix matrix;
  private final BlockIlu ilu;
  private final int length;
  private final double[] residual;
  private final double[] shadow;
  private final double[] search;
  private final double[] searchImage;
  private final double[] step;
  private final double[] stepImage;

  /** The pattern is read now, the values at every solve. */
  public BlockSolver(BlockMatrix matrix) {
    this.matrix = matrix;
    ilu = new BlockIlu(matrix);
    length = matrix.rowCount() * matrix.blockSize();
    residual = new double[length];
    shadow = new double[length];
    search = new double[length];
    searchImage = new double[length];
    step = new double[length];
    stepImage = new double[length];
  }

  /**
   * Solves matrix x = rhs from x = 0, until the 2-norm of the residual is at most {@code relative}
   * times that of rhs. If that fails, x is left finite and no worse than zero.
   */
  public Convergence solve(double[] rhs, double[] x, double relative, int maxIterations) {
    Arrays.fill(x, 0, length, 0);
    System.arraycopy(rhs, 0, residual, 0, length);
    double initial = residualNorm();
    if (initial == 0 || !Double.isFinite(initial) || !ilu.factor()) {
      return new Convergence(initial == 0, 0, initial);
    }
    double target = relative * initial;
    double norm = initial;
    int iterations = 0;
    while (norm > target && iterations < maxIterations) {
      iterations += iterate(x, target, maxIterations - iterations);
      System.arraycopy(rhs, 0, residual, 0, length);
      addProduct(-1, x, residual);
      norm = residualNorm();
    }
    if (Double.isNaN(norm) || norm > initial) {
      Arrays.fill(x, 0, length, 0);
      norm = initial;
    }
    return new Convergence(norm <= target, iterations, norm);
  }

  /** Runs to the target, the limit or a breakdown, and returns the number of iterations. */
  private int iterate(double[] x, double target, int limit) {
    System.arraycopy(residual, 0, shadow, 0, length);
    System.arraycopy(residual, 0, search, 0, length);
    double rho = dot(shadow, residual);
    for (int iteration = 1; iteration <= limit; iteration++) {
      precondition(search, searchImage);
      double alpha = rho / dot(shadow, searchImage);
      if (!advance(alpha, searchImage, x) || residualNorm() <= target) {
        return iteration;
      }
      precondition(residual, stepImage);
      double omega = dot(stepImage, residual) / dot(stepImage, stepImage);
      if (!advance(omega, stepImage, x) || residualNorm() <= target) {
        return iteration;
      }
      double previousRho = rho;
      rho = dot(shadow, residual);
      double beta = rho / previousRho * alpha / omega;
      for (int i = 0; i < length; i++) {
        search[i] = residual[i] + beta * (search[i] - omega * searchImage[i]);
      }
    }
    return limit;
  }

  /** step = M^-1 direction, image = A step. */
  private void precondition(double[] direction, double[] image) {
    ilu.apply(direction, step);
    Arrays.fill(image, 0);
    addProduct(1, step, image);
  }

  /** Moves x along the last step, unless the distance shows a breakdown. */
  private boolean advance(double distance, double[] image, double[] x) {
    if (distance == 0 || !Double.isFinite(distance)) {
      return false;
    }
    Vectors.addScaled(distance, step, x, 0, length);
    Vectors.addScaled(-distance, image, residual, 0, length);
    return true;
  }

  private void addProduct(double sign, double[] x, double[] y) {
    int[] start = matrix.rowStart();
    for (int row = 0; row < matrix.rowCount(); row++) {
      Blocks.addRowProduct(
          sign, matrix, start[row], start[row + 1], x, y, row * matrix.blockSize());
    }
  }

  private double dot(double[] a, double[] b) {
    return Vectors.dot(a, b, 0, length);
  }

  private double residualNorm() {
    return Math.sqrt(dot(residual, residual));
  }
}
