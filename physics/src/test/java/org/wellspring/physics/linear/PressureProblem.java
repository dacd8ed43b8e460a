package org.wellspring.physics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** A two-point pressure matrix on a box with a vertical well in two opposite corners. */
final class PressureProblem {
  static final int WELLS = 2;

  final SparseMatrix matrix;
  final int cells;
  private final int nx;
  private final int ny;
  private final int nz;
  private final double[] permeability;

  double anisotropy = 1;
  double storage = 1e-16;
  double asymmetry = 0;
  double wellRowScale = 1;
  final boolean[] fixedPressure = {false, true};

  /** The permeability is uncorrelated and log-uniform over the given number of decades. */
  PressureProblem(int nx, int ny, int nz, double decades, long seed) {
    this.nx = nx;
    this.ny = ny;
    this.nz = nz;
    cells = nx * ny * nz;
    permeability =
        new Random(seed).doubles(cells).map(u -> 1e-8 * Math.pow(10, -decades * u)).toArray();
    int[] rowStart = new int[cells + WELLS + 1];
    IntStream.Builder columns = IntStream.builder();
    for (int row = 0; row < cells + WELLS; row++) {
      List<Integer> neighbours = neighbours(row);
      columns.add(row);
      neighbours.forEach(columns::add);
      rowStart[row + 1] = rowStart[row] + 1 + neighbours.size();
    }
    double[] values = new double[rowStart[cells + WELLS]];
    matrix = new SparseMatrix(cells + WELLS, rowStart, columns.build().toArray(), values);
  }

  private List<Integer> neighbours(int row) {
    List<Integer> found = new ArrayList<>();
    if (row >= cells) {
      int top = row == cells ? 0 : cells - nz;
      IntStream.range(top, top + nz).forEach(found::add);
      return found;
    }
    int stride = 1;
    for (int extent : new int[] {nz, nx, ny}) {
      int position = row / stride % extent;
      if (position + 1 < extent) {
        found.add(row + stride);
      }
      if (position > 0) {
        found.add(row - stride);
      }
      stride *= extent;
    }
    if (row < nz) {
      found.add(cells);
    }
    if (row >= cells - nz) {
      found.add(cells + 1);
    }
    return found;
  }

  void scalePermeability(int from, int to, double factor) {
    Vectors.scale(factor, permeability, from, to);
  }

  /** Writes the values for the present settings. */
  SparseMatrix assemble() {
    Random random = new Random(7);
    for (int row = 0; row < matrix.rowCount(); row++) {
      boolean fixed = row >= cells && fixedPressure[row - cells];
      double scale = row < cells ? 1 : wellRowScale;
      double diagonal = row < cells ? storage : 0;
      for (int k = matrix.rowStart()[row] + 1; k < matrix.rowStart()[row + 1]; k++) {
        double skew = 1 + asymmetry * random.nextDouble();
        double coupling = scale * skew * transmissibility(row, matrix.columns()[k]);
        matrix.values()[k] = fixed ? 0 : -coupling;
        diagonal += coupling;
      }
      matrix.values()[matrix.rowStart()[row]] = diagonal;
    }
    return matrix;
  }

  private double transmissibility(int a, int b) {
    if (Math.max(a, b) >= cells) {
      return permeability[Math.min(a, b)];
    }
    return (a / nz == b / nz ? anisotropy : 1) * 2 / (1 / permeability[a] + 1 / permeability[b]);
  }

  /**
   * The right side of a random solution, so that it is consistent even if the matrix is singular.
   */
  static double[] randomRhs(SparseMatrix matrix, long seed) {
    return multiply(matrix, new Random(seed).doubles(matrix.columnCount()).toArray());
  }

  /** Injection into the first well, whose answer is smooth and reaches the whole box. */
  double[] injection() {
    double[] rhs = new double[matrix.rowCount()];
    rhs[cells] = 1e-3 * wellRowScale;
    return rhs;
  }

  static double[] multiply(SparseMatrix matrix, double[] x) {
    double[] product = new double[matrix.rowCount()];
    for (int row = 0; row < product.length; row++) {
      for (int k = matrix.rowStart()[row]; k < matrix.rowStart()[row + 1]; k++) {
        product[row] += matrix.values()[k] * x[matrix.columns()[k]];
      }
    }
    return product;
  }

  static double relativeResidual(SparseMatrix matrix, double[] rhs, double[] x) {
    double[] product = multiply(matrix, x);
    double error =
        IntStream.range(0, rhs.length).mapToDouble(i -> Math.pow(rhs[i] - product[i], 2)).sum();
    return Math.sqrt(error / Arrays.stream(rhs).map(b -> b * b).sum());
  }

  static DMatrixRMaj dense(SparseMatrix matrix) {
    DMatrixRMaj dense = new DMatrixRMaj(matrix.rowCount(), matrix.columnCount());
    for (int row = 0; row < matrix.rowCount(); row++) {
      for (int k = matrix.rowStart()[row]; k < matrix.rowStart()[row + 1]; k++) {
        dense.add(row, matrix.columns()[k], matrix.values()[k]);
      }
    }
    return dense;
  }
}
