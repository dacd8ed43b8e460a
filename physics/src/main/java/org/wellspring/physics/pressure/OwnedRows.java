package org.wellspring.physics.pressure;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.coupling.team.Halo;
import org.wellspring.coupling.team.Peers;
import org.wellspring.physics.grid.Subdomain;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;

/**
 * The rows of a subdomain's pressure matrix that it answers for, as the linear solver numbers them:
 * its own cells, the nodes of the sources whose first cell it owns, and then the halo of both.
 */
final class OwnedRows {
  final SparseMatrix matrix;
  final Halo halo;
  final int nodes;
  final double[] rhs;
  final double[] change;

  private final SparseMatrix held;
  private final double[] heldRhs;
  private final double[] heldChange;
  private final int cells;

  /** The row of the held matrix behind each column past the own cells. */
  private final int[] behind;

  /** With one subdomain, it is the held system itself. */
  OwnedRows(
      Domain domain,
      SparseMatrix held,
      List<SourceRows> sources,
      double[] heldRhs,
      double[] heldChange) {
    Subdomain subdomain = domain.subdomain();
    this.held = held;
    this.heldRhs = heldRhs;
    this.heldChange = heldChange;
    cells = subdomain.ownedCells();
    int[] own = rowsOf(sources, source -> source.owner(subdomain) == subdomain.rank()).toArray();
    nodes = own.length;
    if (subdomain.count() == 1) {
      matrix = held;
      halo = Halo.NONE;
      rhs = heldRhs;
      change = heldChange;
      behind = own;
      return;
    }
    IntStream foreign = rowsOf(sources, source -> source.owner(subdomain) != subdomain.rank());
    behind =
        Stream.of(Arrays.stream(own), IntStream.range(cells, domain.cells()), foreign)
            .flatMapToInt(rows -> rows)
            .toArray();
    int[] places = new int[behind.length];
    for (int at = 0; at < behind.length; at++) {
      places[behind[at] - cells] = cells + at;
    }
    IntUnaryOperator column = row -> row < cells ? row : places[row - cells];
    matrix = pattern(column);
    halo = halo(subdomain, sources, column);
    rhs = new double[cells + nodes];
    change = new double[matrix.columnCount()];
  }

  private static IntStream rowsOf(List<SourceRows> sources, Predicate<SourceRows> chosen) {
    return sources.stream().filter(chosen).flatMapToInt(SourceRows::rows);
  }

  private SparseMatrix pattern(IntUnaryOperator column) {
    int[] heldStart = held.rowStart();
    int[] rowStart = Arrays.copyOf(heldStart, cells + nodes + 1);
    for (int node = 0; node < nodes; node++) {
      rowStart[cells + node + 1] =
          rowStart[cells + node] + heldStart[behind[node] + 1] - heldStart[behind[node]];
    }
    int[] columns = new int[rowStart[cells + nodes]];
    copyRows(held.columns(), columns, rowStart);
    Arrays.setAll(columns, at -> column.applyAsInt(columns[at]));
    return new SparseMatrix(held.columnCount(), rowStart, columns, new double[columns.length]);
  }

  private <A> void copyRows(A from, A to, int[] rowStart) {
    System.arraycopy(from, 0, to, 0, rowStart[cells]);
    for (int row = cells; row < cells + nodes; row++) {
      System.arraycopy(
          from,
          held.rowStart()[behind[row - cells]],
          to,
          rowStart[row],
          rowStart[row + 1] - rowStart[row]);
    }
  }

  /** All subdomains list their sources in the same order, so both ends agree. */
  private static Halo halo(Subdomain subdomain, List<SourceRows> sources, IntUnaryOperator column) {
    Halo ofCells = subdomain.halo();
    int[] neighbours = ofCells.neighbours();
    Halo halo = new Halo(neighbours, new int[neighbours.length][], new int[neighbours.length][]);
    for (int k = 0; k < neighbours.length; k++) {
      int other = neighbours[k];
      IntStream out =
          rowsOf(
              sources,
              source ->
                  source.owner(subdomain) == subdomain.rank() && source.touches(subdomain, other));
      IntStream in = rowsOf(sources, source -> source.owner(subdomain) == other);
      halo.sent()[k] =
          IntStream.concat(Arrays.stream(ofCells.sent()[k]), out).map(column).toArray();
      halo.received()[k] =
          IntStream.concat(Arrays.stream(ofCells.received()[k]), in).map(column).toArray();
    }
    return halo;
  }

  /** Takes the held system's values, right side and first guess. */
  void load() {
    if (change != heldChange) {
      copyRows(held.values(), matrix.values(), matrix.rowStart());
      System.arraycopy(heldRhs, 0, rhs, 0, cells);
      System.arraycopy(heldChange, 0, change, 0, cells);
      for (int at = 0; at < behind.length; at++) {
        change[cells + at] = heldChange[behind[at]];
        if (at < nodes) {
          rhs[cells + at] = heldRhs[behind[at]];
        }
      }
    }
  }

  /**
   * Makes the cells' right side sum to zero. In a sealed, rigid model at rest, no pressure can
   * drive out a net misfit of the fluids, and trying would raise it without end. Collective.
   */
  void dropNetMisfit(Peers peers) {
    double[] sums =
        peers.sum(
            Arrays.stream(rhs, 0, cells).sum(), Arrays.stream(rhs, 0, cells).map(Math::abs).sum());
    for (int cell = 0; cell < cells && sums[1] > 0; cell++) {
      rhs[cell] -= Math.abs(rhs[cell]) * sums[0] / sums[1];
    }
  }

  /** The sum of the squares of the residual; the first guess is zero unless {@code guessed}. */
  double residualSquares(boolean guessed, int from, int to) {
    int[] rowStart = matrix.rowStart();
    double squares = 0;
    for (int row = from; row < to; row++) {
      double residual = rhs[row];
      for (int at = rowStart[row]; guessed && at < rowStart[row + 1]; at++) {
        residual -= matrix.values()[at] * change[matrix.columns()[at]];
      }
      squares += residual * residual;
    }
    return squares;
  }

  /** Gives the solution back to the held system. */
  void store() {
    if (change != heldChange) {
      System.arraycopy(change, 0, heldChange, 0, cells);
      for (int at = 0; at < behind.length; at++) {
        heldChange[behind[at]] = change[cells + at];
      }
    }
  }
}
