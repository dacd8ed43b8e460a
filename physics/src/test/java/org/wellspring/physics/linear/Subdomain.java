package org.wellspring.physics.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Workers;

/** One subdomain's part of a whole matrix, with its solver. */
final class Subdomain {
  /** The number in the whole of each column: the own rows, then the halo. */
  final int[] numbers;

  private final SparseMatrix whole;
  private final SparseMatrix part;
  private final Supplier<MultigridSolver> solvers;
  MultigridSolver solver;

  Subdomain(SparseMatrix whole, int cells, int[] owner, Peers peers) {
    this.whole = whole;
    int rank = peers.rank();
    int[] rows = IntStream.range(0, owner.length).filter(row -> owner[row] == rank).toArray();
    int[] copies = copies(whole, owner, rank);
    numbers = IntStream.concat(Arrays.stream(rows), Arrays.stream(copies)).toArray();
    int[] local = new int[owner.length];
    IntStream.range(0, numbers.length).forEach(column -> local[numbers[column]] = column);
    int[] rowStart = new int[rows.length + 1];
    for (int row = 0; row < rows.length; row++) {
      rowStart[row + 1] = rowStart[row] + (int) entries(whole, rows[row]).count();
    }
    int[] columns =
        Arrays.stream(rows)
            .flatMap(row -> entries(whole, row))
            .map(k -> local[whole.columns()[k]])
            .toArray();
    part = new SparseMatrix(numbers.length, rowStart, columns, new double[columns.length]);
    int[][] sent = new int[peers.count()][];
    int[][] received = new int[peers.count()][];
    Arrays.setAll(sent, other -> ownedBy(rank, copies(whole, owner, other), owner, local));
    Arrays.setAll(received, other -> ownedBy(other, copies, owner, local));
    int[] neighbours =
        IntStream.range(0, peers.count())
            .filter(k -> sent[k].length + received[k].length > 0)
            .toArray();
    Halo halo =
        new Halo(
            neighbours,
            Arrays.stream(neighbours).mapToObj(k -> sent[k]).toArray(int[][]::new),
            Arrays.stream(neighbours).mapToObj(k -> received[k]).toArray(int[][]::new));
    int wells = (int) Arrays.stream(rows).filter(row -> row >= cells).count();
    solvers = () -> new MultigridSolver(part, wells, Workers.SERIAL, peers, halo);
    solver = solvers.get();
  }

  private static IntStream entries(SparseMatrix matrix, int row) {
    return IntStream.range(matrix.rowStart()[row], matrix.rowStart()[row + 1]);
  }

  private static int[] copies(SparseMatrix whole, int[] owner, int rank) {
    BitSet copies = new BitSet();
    for (int row = 0; row < owner.length; row++) {
      if (owner[row] == rank) {
        entries(whole, row)
            .map(k -> whole.columns()[k])
            .filter(j -> owner[j] != rank)
            .forEach(copies::set);
      }
    }
    return copies.stream().toArray();
  }

  private static int[] ownedBy(int rank, int[] points, int[] owner, int[] local) {
    return Arrays.stream(points).filter(j -> owner[j] == rank).map(j -> local[j]).toArray();
  }

  /** Puts a new solver, restored from a snapshot, in place of the present one. */
  void restart() {
    Map<String, double[]> arrays = new HashMap<>();
    solver.save(arrays);
    solver = solvers.get();
    solver.restore(new Snapshot(arrays));
  }

  /** The entries of a whole vector for its columns. */
  double[] pick(double[] vector) {
    return Arrays.stream(numbers).mapToDouble(j -> vector[j]).toArray();
  }

  /** Writes its own entries into a whole vector. */
  void place(double[] x, double[] vector) {
    IntStream.range(0, part.rowCount()).forEach(row -> vector[numbers[row]] = x[row]);
  }

  /** Solves with the whole matrix's present values. */
  Convergence solve(double[] rhs, double[] x, double relative, double absolute) {
    for (int row = 0; row < part.rowCount(); row++) {
      int from = part.rowStart()[row];
      System.arraycopy(
          whole.values(),
          whole.rowStart()[numbers[row]],
          part.values(),
          from,
          part.rowStart()[row + 1] - from);
    }
    return solver.solve(pick(rhs), x, relative, absolute);
  }
}
