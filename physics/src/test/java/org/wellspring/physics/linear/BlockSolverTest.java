package org.wellspring.physics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlockSolverTest {
  /** The heavy entries of a diagonal block lie off its diagonal, so scalar pivots would not do. */
  private static BlockMatrix randomMatrix(
      int size, int rows, int width, IntBinaryOperator column, Random random) {
    int[] columns = new int[rows * width];
    double[] values = random.doubles((long) columns.length * size * size, -1, 1).toArray();
    for (int row = 0; row < rows; row++) {
      columns[row * width] = row;
      for (int k = 1; k < width; k++) {
        columns[row * width + k] = column.applyAsInt(row, k);
      }
      for (int i = 0; i < size; i++) {
        values[(row * width * size + i) * size + (i + 1) % size] += width;
      }
    }
    int[] rowStart = IntStream.rangeClosed(0, rows).map(row -> row * width).toArray();
    return new BlockMatrix(size, rowStart, columns, values);
  }

  private static double[] denseSolution(BlockMatrix matrix, double[] rhs) {
    int size = matrix.blockSize();
    DMatrixRMaj dense = new DMatrixRMaj(rhs.length, rhs.length);
    for (int row = 0; row < matrix.rowCount(); row++) {
      for (int k = matrix.rowStart()[row]; k < matrix.rowStart()[row + 1]; k++) {
        for (int i = 0; i < size * size; i++) {
          double value = matrix.values()[k * size * size + i];
          dense.add(row * size + i / size, matrix.columns()[k] * size + i % size, value);
        }
      }
    }
    DMatrixRMaj solution = new DMatrixRMaj(rhs.length, 1);
    CommonOps_DDRM.solve(dense, new DMatrixRMaj(rhs), solution);
    return solution.data;
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 80", "2, 1", "2, 4", "2, 80", "3, 1", "3, 80", "4, 1", "5, 20", "12, 20"})
  void agreesWithADenseSolveAsTheValuesChange(int size, int rows) {
    Random random = new Random(size);
    BlockMatrix matrix = randomMatrix(size, rows, 6, (row, k) -> random.nextInt(rows), random);
    BlockSolver solver = new BlockSolver(matrix);
    double[] x = new double[rows * size];
    for (int round = 0; round < 3; round++) {
      Arrays.setAll(matrix.values(), k -> matrix.values()[k] * (1 + random.nextDouble() / 2));
      double[] before = matrix.values().clone();
      double[] rhs = random.doubles(x.length).toArray();

      assertThat(solver.solve(rhs, x, 1e-12, 30).converged()).isTrue();

      assertThat(x).containsExactly(denseSolution(matrix, rhs), within(1e-10));
      assertThat(matrix.values()).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7})
  void isExactOnABandWhichHasNoFill(int size) {
    int[] offsets = {0, 2, -1, 1, -2, -1};
    IntBinaryOperator band = (row, k) -> Math.max(0, Math.min(49, row + offsets[k]));
    Random random = new Random(size);
    BlockSolver solver = new BlockSolver(randomMatrix(size, 50, offsets.length, band, random));

    Convergence result =
        solver.solve(random.doubles(50L * size).toArray(), new double[50 * size], 1e-13, 1);

    assertThat(result.converged()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "2, 0", "3, 0", "2, 1", "3, 1", "2, NaN", "4, 0", "4, 1", "5, NaN"})
  void reportsASingularPivot(int size, double entry) {
    double[] values = new double[size * size];
    Arrays.fill(values, entry);
    double[] rhs = new Random(1).doubles(size).toArray();
    double[] x = rhs.clone();
    BlockMatrix matrix = new BlockMatrix(size, new int[] {0, 1}, new int[] {0}, values);

    assertThat(new BlockSolver(matrix).solve(rhs, x, 1e-6, 10).converged()).isFalse();
    assertThat(x).containsOnly(0);
  }

  @Test
  void stopsAtTheIterationLimit() {
    Random random = new Random(4);
    BlockMatrix matrix = randomMatrix(2, 80, 6, (row, k) -> random.nextInt(80), random);
    Convergence result =
        new BlockSolver(matrix).solve(random.doubles(160).toArray(), new double[160], 1e-14, 2);
    assertThat(result.converged()).isFalse();
    assertThat(result.iterations()).isEqualTo(2);
  }

  @Test
  void refusesEmptyBlocks() {
    assertThatThrownBy(() -> new BlockMatrix(0, new int[1], new int[0], new double[0]))
        .hasMessageContaining("must be positive");
  }
}
