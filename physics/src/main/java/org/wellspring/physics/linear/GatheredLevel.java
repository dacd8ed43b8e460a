package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wellspring.coupling.team.Peers;

/**
 * A level small enough to be put together from all subdomains and coarsened on as one. Of two
 * subdomains both do that, which saves a wait; of more, the first does it for all.
 */
final class GatheredLevel implements Preconditioner {
  private final Peers peers;
  private final int rows;
  private final int solvers;

  /** For each subdomain, the number in the whole level of each of its columns. Solvers only. */
  private final int[][] numbers;

  private final @Nullable Preconditioner cycle;
  private final double[] wholeRhs;
  private final double[] wholeOutput;

  /** Collective. */
  GatheredLevel(LevelMatrix part, Function<LevelMatrix, Preconditioner> cycleOf) {
    peers = part.cut().peers();
    rows = part.size();
    solvers = peers.count() == 2 ? 2 : 1;
    double[] own = numberColumns(part.cut());
    FloatRows couplings = part.couplings();
    int[] columns = Arrays.stream(couplings.columns()).map(column -> (int) own[column]).toArray();
    sendToSolvers(own);
    sendToSolvers(part.rowSums());
    double[] ownRows = new FloatRows(couplings.start(), columns, couplings.values()).toArray();
    sendToSolvers(ownRows);
    numbers =
        receiveFromAll(own)
            .map(sent -> Arrays.stream(sent).mapToInt(number -> (int) number).toArray())
            .toArray(int[][]::new);
    double[] rowSums = receiveFromAll(part.rowSums()).flatMapToDouble(Arrays::stream).toArray();
    FloatRows whole = FloatRows.stack(receiveFromAll(ownRows).map(FloatRows::fromArray).toList());
    cycle =
        solves() ? cycleOf.apply(new LevelMatrix(whole, rowSums, Cut.none(rowSums.length))) : null;
    wholeRhs = new double[rowSums.length];
    wholeOutput = new double[rowSums.length];
  }

  private static double[] numberColumns(Cut cut) {
    double[][] sizes = cut.peers().gather(cut.rows());
    double first = Arrays.stream(sizes, 0, cut.peers().rank()).mapToDouble(size -> size[0]).sum();
    double[] numbers = new double[cut.columns()];
    Arrays.setAll(numbers, column -> first + column);
    cut.exchange(numbers);
    return numbers;
  }

  @Override
  public void apply(double[] rhs, double[] output) {
    double[] own = Arrays.copyOf(rhs, rows);
    sendToSolvers(own);
    if (cycle == null) {
      System.arraycopy(peers.receive(0), 0, output, 0, output.length);
      return;
    }
    int next = 0;
    for (double[] part : receiveFromAll(own).toList()) {
      System.arraycopy(part, 0, wholeRhs, next, part.length);
      next += part.length;
    }
    cycle.apply(wholeRhs, wholeOutput);
    for (int to = solvers; to < peers.count(); to++) {
      peers.send(to, pick(to, new double[numbers[to].length]));
    }
    pick(peers.rank(), output);
  }

  private double[] pick(int rank, double[] output) {
    for (int column = 0; column < output.length; column++) {
      output[column] = wholeOutput[numbers[rank][column]];
    }
    return output;
  }

  private boolean solves() {
    return peers.rank() < solvers;
  }

  private void sendToSolvers(double[] values) {
    for (int to = 0; to < solvers; to++) {
      if (to != peers.rank()) {
        peers.send(to, values);
      }
    }
  }

  /** Each subdomain's array by rank, or nothing in one that does not solve. */
  private Stream<double[]> receiveFromAll(double[] own) {
    return solves() ? Arrays.stream(peers.collect(own)) : Stream.empty();
  }
}
