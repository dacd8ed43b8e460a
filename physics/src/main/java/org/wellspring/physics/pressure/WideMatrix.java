package org.wellspring.physics.pressure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.grid.Stencils;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;

/**
 * The pressure matrix with multi-point terms. Each row holds the entries of the two-point matrix,
 * and then the further cells that the stencils of its faces reach.
 */
final class WideMatrix {
  final SparseMatrix matrix;

  private final SparseMatrix narrow;
  private final Stencils stencils;
  private final int[] first;
  private final int[] second;
  private final int[] outerCells;

  WideMatrix(Domain domain, SparseMatrix narrow, Stencils stencils) {
    this.narrow = narrow;
    this.stencils = stencils;
    first = domain.grid().connections().first();
    second = domain.grid().connections().second();
    outerCells = domain.grid().multipoint().outerCells();
    matrix = pattern(domain);
  }

  private SparseMatrix pattern(Domain domain) {
    Map<Integer, List<Integer>> outerFaces =
        IntStream.range(first.length, first.length + outerCells.length)
            .boxed()
            .collect(Collectors.groupingBy(face -> outerCells[face - first.length]));
    Links links = domain.links();
    int[] rowStart = new int[narrow.rowCount() + 1];
    int[] lastRow = new int[narrow.columnCount()];
    Arrays.fill(lastRow, -1);
    IntStream.Builder columns = IntStream.builder();
    for (int row = 0; row < narrow.rowCount(); row++) {
      int count = 0;
      for (int at = narrow.rowStart()[row]; at < narrow.rowStart()[row + 1]; at++, count++) {
        columns.add(narrow.columns()[at]);
        lastRow[narrow.columns()[at]] = row;
      }
      if (row < domain.cells()) {
        for (int link = links.start()[row]; link < links.start()[row + 1]; link++) {
          count += reach(links.side()[link] >> 1, row, lastRow, columns);
        }
        for (int face : outerFaces.getOrDefault(row, List.of())) {
          count += reach(face, row, lastRow, columns);
        }
      }
      rowStart[row + 1] = rowStart[row] + count;
    }
    int[] all = columns.build().toArray();
    return new SparseMatrix(narrow.columnCount(), rowStart, all, new double[all.length]);
  }

  /** Adds the cells of a face's stencil that a row lacks, and counts them. */
  private int reach(int face, int row, int[] lastRow, IntStream.Builder columns) {
    int count = 0;
    for (int offset : stencils.offsets()[face]) {
      int other = face + offset;
      for (int end = 0; end < 2; end++) {
        int cell =
            other >= first.length
                ? outerCells[other - first.length]
                : end == 0 ? first[other] : second[other];
        if (lastRow[cell] != row) {
          lastRow[cell] = row;
          columns.add(cell);
          count++;
        }
      }
    }
    return count;
  }

  /** Sets a row to that of the two-point matrix. */
  void copy(int row) {
    int from = narrow.rowStart()[row];
    int length = narrow.rowStart()[row + 1] - from;
    System.arraycopy(narrow.values(), from, matrix.values(), matrix.rowStart()[row], length);
    Arrays.fill(matrix.values(), matrix.rowStart()[row] + length, matrix.rowStart()[row + 1], 0);
  }

  /** Adds a multiple of the derivatives of a face's shift to a row that is spread out by cell. */
  void spread(int face, double factor, double[] slopes, double[] byCell) {
    int[] offsets = stencils.offsets()[face];
    double[] weights = stencils.weights()[face];
    for (int term = 0; term < offsets.length; term++) {
      int other = face + offsets[term];
      double value = factor * weights[term] * slopes[other];
      if (other < first.length) {
        byCell[first[other]] += value;
        byCell[second[other]] -= value;
      } else {
        byCell[outerCells[other - first.length]] += value;
      }
    }
  }

  /** Moves what has been spread into a row, and leaves zeros. */
  void gather(int row, double[] byCell) {
    int[] columns = matrix.columns();
    double[] values = matrix.values();
    for (int at = matrix.rowStart()[row]; at < matrix.rowStart()[row + 1]; at++) {
      values[at] += byCell[columns[at]];
      byCell[columns[at]] = 0;
    }
  }
}
