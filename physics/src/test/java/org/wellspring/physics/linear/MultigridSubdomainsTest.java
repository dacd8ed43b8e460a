package org.wellspring.physics.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Post;

@Timeout(120)
class MultigridSubdomainsTest {
  /** A problem divided among threads, which solve together whenever they are asked. */
  private static final class Team {
    private final SparseMatrix whole;
    private final Post post;
    private final List<Post.Line> lines = new ArrayList<>();
    private final List<Subdomain> members = new ArrayList<>();
    private int iterations;
    private boolean converged;

    Team(PressureProblem problem, int[] owner, int threads, UnaryOperator<Peers> wrap) {
      whole = problem.assemble();
      post = new Post(threads, letters -> fail("a letter to a rank that is not in the team"));
      int count = 1 + Arrays.stream(owner).max().orElseThrow();
      for (int rank = 0; rank < count; rank++) {
        lines.add(post.open("pressure", rank, count));
        members.add(new Subdomain(whole, problem.cells, owner, wrap.apply(lines.get(rank))));
      }
    }

    Team(PressureProblem problem, int[] owner) {
      this(problem, owner, 2, peers -> peers);
    }

    /** Solves from a guess, and checks that every halo ends with its owner's values. */
    double[] attempt(double[] rhs, double[] guess, double reduction) {
      List<double[]> parts = members.stream().map(member -> member.pick(guess)).toList();
      List<CompletableFuture<Convergence>> ends =
          IntStream.range(0, members.size())
              .mapToObj(
                  rank ->
                      CompletableFuture.supplyAsync(
                          () -> solveIn(rank, rhs, parts.get(rank), reduction),
                          task -> new Thread(task).start()))
              .toList();
      Convergence end = ends.get(0).join();
      assertThat(ends.stream().map(CompletableFuture::join)).containsOnly(end);
      iterations += end.iterations();
      converged = end.converged();
      double[] x = new double[rhs.length];
      IntStream.range(0, parts.size()).forEach(rank -> members.get(rank).place(parts.get(rank), x));
      for (int rank = 0; rank < parts.size(); rank++) {
        assertThat(parts.get(rank)).isEqualTo(members.get(rank).pick(x));
      }
      return x;
    }

    private Convergence solveIn(int rank, double[] rhs, double[] x, double reduction) {
      lines.get(rank).enter();
      try {
        return members.get(rank).solve(rhs, x, reduction, 0);
      } catch (RuntimeException e) {
        post.close();
        throw e;
      } finally {
        lines.get(rank).leave();
      }
    }

    /** Solves from zero, and checks the residual with the whole matrix. */
    double[] solve(double[] rhs) {
      double[] x = attempt(rhs, new double[rhs.length], 1e-8);
      assertThat(converged).isTrue();
      assertThat(PressureProblem.relativeResidual(whole, rhs, x)).isLessThan(1.01e-8);
      return x;
    }
  }

  /** Counts the times that a member turns from sending to receiving. */
  private record Counting(Peers line, int[] waits, boolean[] sending) implements Peers {
    @Override
    public int rank() {
      return line.rank();
    }

    @Override
    public int count() {
      return line.count();
    }

    @Override
    public void send(int to, double[] values) {
      sending[0] = true;
      line.send(to, values);
    }

    @Override
    public double[] receive(int from) {
      waits[rank()] += sending[0] ? 1 : 0;
      sending[0] = false;
      return line.receive(from);
    }
  }

  private static PressureProblem problem() {
    PressureProblem problem = new PressureProblem(10, 30, 4, 2, 1);
    problem.asymmetry = 0.01;
    return problem;
  }

  private static int[] ranges(PressureProblem problem, int count) {
    int rows = problem.matrix.rowCount();
    return IntStream.range(0, rows).map(row -> row * count / rows).toArray();
  }

  private static int[] scattered(PressureProblem problem, int count) {
    return new Random(3).ints(problem.matrix.rowCount(), 0, count).toArray();
  }

  /** The values drift, and once a well flips, which only its owner can see. */
  private static void advance(PressureProblem problem, int step) {
    problem.scalePermeability(100 * step, 100 * (step + 1), 30);
    problem.fixedPressure[0] = step >= 4;
    problem.assemble();
  }

  static Stream<int[]> partitions() {
    int rows = problem().matrix.rowCount();
    return Stream.of(
        ranges(problem(), 2),
        ranges(problem(), 7),
        scattered(problem(), 5),
        IntStream.range(0, rows).map(row -> Math.min(row, 1)).toArray(),
        IntStream.range(0, rows).map(row -> Math.min(rows - 1 - row, 2)).toArray());
  }

  @ParameterizedTest
  @MethodSource("partitions")
  void subdomainsFindTheSolutionOfTheWhole(int[] owner) {
    PressureProblem problem = problem();
    Team team = new Team(problem, owner);
    Team one = new Team(problem, ranges(problem, 1));
    double[] guess = new double[owner.length];
    for (int step = 0; step < 8; step++) {
      advance(problem, step);
      double[] expected = one.attempt(problem.injection(), guess, 1e-10);
      guess = team.attempt(problem.injection(), guess, 1e-10);
      assertThat(team.converged).isTrue();
      double largest = Arrays.stream(expected).max().orElseThrow();
      assertThat(guess).containsExactly(expected, within(1e-6 * largest));
    }
  }

  /** With 16 subdomains the cuts have too many points to keep; with 2 and 4 they are kept. */
  @ParameterizedTest
  @CsvSource({"2, 1", "4, 1", "16, 1", "4, 1e-3", "16, 1e3"})
  void iterationsHardlyGrowWithTheSubdomains(int count, double wellRowScale) {
    PressureProblem problem = new PressureProblem(30, 64, 10, 4, 2);
    problem.wellRowScale = wellRowScale;
    Team team = new Team(problem, ranges(problem, count));
    Team one = new Team(problem, ranges(problem, 1));
    team.solve(problem.injection());
    one.solve(problem.injection());
    assertThat((double) team.iterations).isLessThanOrEqualTo(1.3 * one.iterations);
  }

  @Test
  void twoSubdomainsWaitFourTimesAnIteration() {
    PressureProblem problem = new PressureProblem(30, 64, 5, 4, 2);
    int[] waits = new int[2];
    Team team =
        new Team(problem, ranges(problem, 2), 2, line -> new Counting(line, waits, new boolean[1]));
    team.solve(problem.injection());
    Arrays.fill(waits, 0);
    team.iterations = 0;
    team.attempt(problem.injection(), new double[problem.matrix.rowCount()], 1e-4);
    assertThat(team.iterations).isGreaterThan(2);
    assertThat(waits).containsOnly(4 * team.iterations + 2);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "3, 1e-12", "9, 0"})
  void solvesSealedCompartmentsWhoseLevelsFloat(int count, double storage) {
    PressureProblem problem = new PressureProblem(12, 30, 4, 2, 6);
    problem.storage = storage;
    problem.fixedPressure[1] = false;
    problem.scalePermeability(7 * 48, 8 * 48, 0);
    Team team = new Team(problem, ranges(problem, count));
    team.solve(PressureProblem.randomRhs(problem.matrix, 7));
    assertThat(team.iterations).isLessThan(25);
  }

  @Test
  void allReportAValueThatOnlyOneCanSeeIsNotFiniteAndRecover() {
    PressureProblem problem = problem();
    Team team = new Team(problem, ranges(problem, 3));
    problem.matrix.values()[101] = Double.NaN;
    team.attempt(problem.injection(), new double[problem.matrix.rowCount()], 1e-6);
    assertThat(team.converged).isFalse();
    problem.assemble();
    team.solve(problem.injection());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void neitherThreadsNorRestartsChangeABit(int count) {
    PressureProblem problem = problem();
    Team steady = new Team(problem, ranges(problem, count), 1, peers -> peers);
    Team restarted = new Team(problem, ranges(problem, count), count, peers -> peers);
    for (int step = 0; step < 12; step++) {
      advance(problem, step);
      restarted.members.forEach(Subdomain::restart);
      assertThat(restarted.solve(problem.injection())).isEqualTo(steady.solve(problem.injection()));
    }
  }
}
