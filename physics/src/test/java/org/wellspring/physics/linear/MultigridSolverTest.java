package org.wellspring.physics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Workers;

class MultigridSolverTest {
  private static MultigridSolver solverFor(PressureProblem problem, Workers workers) {
    return new MultigridSolver(problem.assemble(), PressureProblem.WELLS, workers);
  }

  /** Solves to 1e-8, checks the residual independently, and returns the iterations. */
  private static int iterations(MultigridSolver solver, SparseMatrix matrix, double[] rhs) {
    double[] x = new double[matrix.columnCount()];
    Convergence result = solver.solve(rhs, x, 1e-8, 0);
    assertThat(result.converged()).as("%s", result).isTrue();
    assertThat(PressureProblem.relativeResidual(matrix, rhs, x)).isLessThan(1.01e-8);
    return result.iterations();
  }

  private static int iterations(PressureProblem problem) {
    return iterations(solverFor(problem, Workers.SERIAL), problem.matrix, problem.injection());
  }

  /** Random links, so some stand twice, some are zero and some lead back to their own row. */
  private static SparseMatrix randomMatrix(int size, Random random) {
    int width = 6;
    int[] columns = new int[size * width];
    double[] values = new double[size * width];
    for (int row = 0; row < size; row++) {
      columns[row * width] = row;
      values[row * width] = 1e-11;
      for (int k = row * width + 1; k < (row + 1) * width; k++) {
        columns[k] = random.nextInt(size);
        values[k] = -1e-9 * Math.max(0, random.nextDouble() - 0.2);
        values[row * width] -= values[k];
      }
    }
    int[] rowStart = IntStream.rangeClosed(0, size).map(row -> row * width).toArray();
    return new SparseMatrix(size, rowStart, columns, values);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 10, 60, 300})
  void agreesWithADenseSolve(int size) {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      SparseMatrix matrix = randomMatrix(size, random);
      double[] rhs = random.doubles(size, -1e-9, 1e-9).toArray();
      double[] x = random.doubles(size).toArray();
      DMatrixRMaj expected = new DMatrixRMaj(size, 1);
      CommonOps_DDRM.solve(PressureProblem.dense(matrix), new DMatrixRMaj(rhs), expected);

      Convergence result = new MultigridSolver(matrix, 0, Workers.SERIAL).solve(rhs, x, 1e-11, 0);

      assertThat(result.converged()).isTrue();
      assertThat(x).containsExactly(expected.data, within(1e-7));
    }
  }

  @Test
  void goesOnUntilEveryCellIsWithinItsBound() {
    PressureProblem problem = new PressureProblem(20, 20, 5, 4, 1);
    SparseMatrix matrix = problem.assemble();
    double[] rhs = problem.injection();
    double[] sizes = new double[matrix.rowCount() - PressureProblem.WELLS];
    Arrays.fill(sizes, 1);
    double[] loose = new double[rhs.length];
    double[] bounded = new double[rhs.length];

    solverFor(problem, Workers.SERIAL).solve(rhs, loose, 1e-2, 0);
    var bound = new MultigridSolver.CellBound(sizes, 0.02 * largestResidual(matrix, rhs, loose));
    solverFor(problem, Workers.SERIAL).solve(rhs, bounded, 1e-2, 0, bound);

    assertThat(largestResidual(matrix, rhs, bounded))
        .isBetween(1e-4 * bound.share(), bound.share());
  }

  private static double largestResidual(SparseMatrix matrix, double[] rhs, double[] x) {
    DMatrixRMaj residual = new DMatrixRMaj(rhs);
    CommonOps_DDRM.multAdd(-1, PressureProblem.dense(matrix), new DMatrixRMaj(x), residual);
    return Arrays.stream(residual.data, 0, rhs.length - PressureProblem.WELLS)
        .map(Math::abs)
        .max()
        .orElseThrow();
  }

  @Test
  void iterationsHardlyGrowWithTheGrid() {
    int small = iterations(new PressureProblem(10, 10, 10, 0, 1));
    int large = iterations(new PressureProblem(40, 40, 40, 0, 1));
    assertThat(large).isLessThanOrEqualTo(small + 4).isLessThan(16);
  }

  @ParameterizedTest
  @CsvSource({"7, 1, 0", "0, 1000, 0", "0, 0.001, 0", "7, 100, 0", "4, 25, 0.1"})
  void copesWithJumpsAnisotropyAndAsymmetry(double decades, double anisotropy, double asymmetry) {
    PressureProblem problem = new PressureProblem(25, 30, 10, decades, 2);
    problem.anisotropy = anisotropy;
    problem.asymmetry = asymmetry;
    assertThat(iterations(problem)).isLessThan(25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1, 1e-3, 1e3})
  void theScaleOfAWellRowDoesNotMatter(double scale) {
    PressureProblem problem = new PressureProblem(8, 8, 200, 2, 3);
    problem.wellRowScale = scale;
    assertThat(iterations(problem)).isLessThan(22);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "3, 0, 0.1", "20, 0, 0", "20, 0, 0.1", "20, 1e-19, 0", "20, 1e-19, 0.1"})
  void solvesAClosedBoxWithRateWells(int side, double storage, double asymmetry) {
    PressureProblem problem = new PressureProblem(side, side, 5, 3, 4);
    problem.storage = storage;
    problem.asymmetry = asymmetry;
    problem.fixedPressure[1] = false;
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    double[] rhs = PressureProblem.randomRhs(problem.matrix, 5);
    assertThat(iterations(solver, problem.matrix, rhs)).isLessThan(25);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-12})
  void solvesSealedCompartmentsAndLoneCells(double storage) {
    PressureProblem problem = new PressureProblem(12, 30, 4, 2, 6);
    problem.storage = storage;
    for (int wall = 5; wall < 30; wall += 5) {
      problem.scalePermeability(wall * 48, (wall + 1) * 48, 0);
    }
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    double[] rhs = PressureProblem.randomRhs(problem.matrix, 7);
    assertThat(iterations(solver, problem.matrix, rhs)).isLessThan(20);
  }

  @Test
  void reportsASystemWithoutASolutionAndRecovers() {
    PressureProblem problem = new PressureProblem(10, 10, 3, 1, 8);
    problem.storage = 0;
    problem.fixedPressure[1] = false;
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    double[] x = new double[problem.matrix.columnCount()];

    assertThat(solver.solve(problem.injection(), x, 1e-6, 0).converged()).isFalse();
    assertThat(Arrays.stream(x).allMatch(Double::isFinite)).isTrue();

    problem.storage = 1e-12;
    assertThat(iterations(solver, problem.assemble(), problem.injection())).isLessThan(20);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void reportsValuesThatAreNotFinite(double value) {
    PressureProblem problem = new PressureProblem(10, 10, 3, 1, 8);
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    problem.matrix.values()[101] = value;
    double[] x = new double[problem.matrix.columnCount()];
    assertThat(solver.solve(problem.injection(), x, 1e-6, 0).converged()).isFalse();
  }

  @Test
  void doesNothingWhenTheGuessMeetsTheAbsoluteTolerance() {
    PressureProblem problem = new PressureProblem(5, 5, 2, 1, 9);
    double[] x = new double[problem.matrix.columnCount()];
    Convergence result = solverFor(problem, Workers.SERIAL).solve(problem.injection(), x, 0, 2e-3);
    assertThat(result).isEqualTo(new Convergence(true, 0, 1e-3));
    assertThat(x).containsOnly(0);
  }

  @Test
  void followsWellsThatFlipAndAFrontThatMoves() {
    PressureProblem problem = new PressureProblem(15, 40, 5, 3, 10);
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    int kept = 0;
    int fresh = 0;
    for (int step = 0; step < 40; step++) {
      problem.scalePermeability(step * 75, (step + 1) * 75, 3);
      problem.fixedPressure[0] = step / 13 % 2 == 1;
      kept += iterations(solver, problem.assemble(), problem.injection());
      fresh += iterations(problem);
    }
    // Keeping the hierarchy costs iterations, but far less than a set-up at every step would.
    assertThat(kept - fresh).isBetween(1, 40 * RebuildPolicy.SETUP_COST / 2);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "0, false", "1e-16, true", "1e-16, false"})
  void followsTheOnlyPressureControlAsItComesAndGoes(double storage, boolean fixedAtFirst) {
    PressureProblem problem = new PressureProblem(20, 20, 5, 3, 13);
    problem.storage = storage;
    problem.asymmetry = 0.01;
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    for (int step = 0; step < 4; step++) {
      problem.fixedPressure[1] = fixedAtFirst == (step % 2 == 0);
      double[] rhs = PressureProblem.randomRhs(problem.assemble(), step);
      assertThat(iterations(solver, problem.matrix, rhs)).isLessThan(30);
    }
  }

  @Test
  void replacesAHierarchyThatHasBecomeUselessWithinTheSolve() {
    PressureProblem problem = new PressureProblem(40, 60, 2, 4, 14);
    problem.storage = 1; // a very short step, which needs no coarse level
    MultigridSolver solver = solverFor(problem, Workers.SERIAL);
    iterations(solver, problem.matrix, problem.injection());
    problem.storage = 1e-16;
    assertThat(iterations(solver, problem.assemble(), problem.injection())).isLessThan(60);
    assertThat(iterations(solver, problem.matrix, problem.injection())).isLessThan(20);
  }

  @Test
  void forgetsEarlierSolvesOnReset() {
    PressureProblem problem = new PressureProblem(15, 15, 5, 3, 11);
    MultigridSolver used = solverFor(problem, Workers.SERIAL);
    iterations(used, problem.matrix, problem.injection());
    problem.scalePermeability(0, 500, 2);
    MultigridSolver unused = solverFor(problem, Workers.SERIAL);
    used.reset();
    assertThat(solution(used, problem)).isEqualTo(solution(unused, problem));
  }

  @Test
  void goesOnFromASnapshotBitForBit() {
    PressureProblem problem = new PressureProblem(15, 40, 5, 3, 10);
    MultigridSolver original = solverFor(problem, Workers.SERIAL);
    Set<double[]> origins = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int step = 0; step < 30; step++) {
      Map<String, double[]> arrays = new HashMap<>();
      original.save(arrays);
      origins.add(arrays.get("multigrid/origin"));
      problem.scalePermeability(step * 100, (step + 1) * 100, 30);
      MultigridSolver restored = solverFor(problem, Workers.SERIAL);
      restored.restore(new Snapshot(arrays));
      assertThat(solution(restored, problem)).isEqualTo(solution(original, problem));
    }
    assertThat(origins.size()).as("hierarchies, some kept and some rebuilt").isBetween(3, 20);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    PressureProblem problem = new PressureProblem(50, 90, 10, 4, 12);
    int[] mostChunks = {0};
    Workers threads =
        (chunks, task) -> {
          mostChunks[0] = Math.max(mostChunks[0], chunks);
          IntStream.range(0, chunks).parallel().forEach(i -> task.accept(chunks - 1 - i));
        };
    MultigridSolver serial = solverFor(problem, Workers.SERIAL);
    MultigridSolver threaded = solverFor(problem, threads);
    for (int step = 0; step < 3; step++) {
      problem.scalePermeability(0, 9000, 1.5);
      problem.assemble();
      assertThat(solution(threaded, problem)).isEqualTo(solution(serial, problem));
    }
    assertThat(mostChunks[0]).isGreaterThan(1);
  }

  private static double[] solution(MultigridSolver solver, PressureProblem problem) {
    double[] x = new double[problem.matrix.columnCount()];
    assertThat(solver.solve(problem.injection(), x, 1e-4, 0).converged()).isTrue();
    return x;
  }
}
