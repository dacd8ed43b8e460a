package org.wellspring.physics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Post;
import org.wellspring.participant.Workers;

class MultigridSubdomainsTest {
  private static PressureProblem problem() {
    PressureProblem problem = new PressureProblem(10, 30, 4, 2, 1);
    problem.asymmetry = 0.01;
    problem.assemble();
    return problem;
  }

  /** The values drift, and once a well flips, which only the second subdomain can see. */
  private static void advance(PressureProblem problem, int step) {
    problem.scalePermeability(100 * step, 100 * (step + 1), 5);
    problem.fixedPressure[0] = step >= 4;
    problem.assemble();
  }

  /** Solves for the rows {@code from} to {@code to}; returns each step's x in global order. */
  private static List<double[]> run(int from, int to, Peers peers) {
    PressureProblem problem = problem();
    SparseMatrix whole = problem.matrix;
    int rows = whole.rowCount();
    int offset = whole.rowStart()[from];
    int end = whole.rowStart()[to];
    SparseMatrix part =
        new SparseMatrix(
            rows,
            Arrays.stream(whole.rowStart(), from, to + 1).map(k -> k - offset).toArray(),
            Arrays.stream(whole.columns(), offset, end)
                .map(j -> (j - from + rows) % rows)
                .toArray(),
            new double[end - offset]);
    Halo halo =
        peers.count() == 1
            ? Halo.NONE
            : new Halo(
                new int[] {1 - peers.rank()},
                new int[][] {IntStream.range(0, to - from).toArray()},
                new int[][] {IntStream.range(to - from, rows).toArray()});
    MultigridSolver solver =
        new MultigridSolver(
            part, to == rows ? PressureProblem.WELLS : 0, Workers.SERIAL, peers, halo);
    List<double[]> solutions = new ArrayList<>();
    for (int step = 0; step < 8; step++) {
      advance(problem, step);
      System.arraycopy(whole.values(), offset, part.values(), 0, end - offset);
      double[] x = new double[rows];
      double[] rhs = Arrays.copyOfRange(problem.injection(), from, to);
      assertThat(solver.solve(rhs, x, 1e-10, 0).converged()).isTrue();
      solutions.add(
          IntStream.range(0, rows).mapToDouble(j -> x[(j - from + rows) % rows]).toArray());
    }
    return solutions;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 500})
  @Timeout(120)
  void twoSubdomainsFindTheSolutionOfTheWhole(int cut) throws Exception {
    int rows = problem().matrix.rowCount();
    Post post = new Post(2);
    Peers lower = post.open("pressure", 0, 2);
    Peers upper = post.open("pressure", 1, 2);
    FutureTask<List<double[]>> other = new FutureTask<>(() -> run(cut, rows, upper));
    new Thread(other).start();

    List<double[]> first = run(0, cut, lower);
    List<double[]> second = other.get();

    List<double[]> expected = run(0, rows, Peers.NONE);
    for (int step = 0; step < expected.size(); step++) {
      double largest = Arrays.stream(expected.get(step)).max().orElseThrow();
      assertThat(first.get(step))
          .isEqualTo(second.get(step))
          .containsExactly(expected.get(step), within(1e-7 * largest));
    }
  }
}
