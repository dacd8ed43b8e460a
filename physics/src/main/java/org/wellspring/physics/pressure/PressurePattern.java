package org.wellspring.physics.pressure;

import java.util.Arrays;
import java.util.List;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;

/**
 * Where each term of the pressure equation stands in its matrix. After the cells, each source has a
 * row of its own for the sum in its {@code SourceResponse}: that keeps a long well sparse, and
 * shows multigrid one more node where it would see a dense block.
 *
 * @param upper for each connection, its entry in the row of its first cell
 * @param lower for each connection, its entry in the row of its second cell
 * @param toSource for each source and each of its cells, the entry in that cell's row
 */
record PressurePattern(SparseMatrix matrix, int[] upper, int[] lower, int[][] toSource) {
  static PressurePattern of(Domain domain, List<Inputs.Part> sources) {
    int cells = domain.cells();
    int rows = cells + sources.size();
    Links links = domain.links();
    int[] rowStart = new int[rows + 1];
    for (int source = 0; source < sources.size(); source++) {
      for (int cell : sources.get(source).entries()) {
        rowStart[cell + 1]++;
        rowStart[cells + source + 1]++;
      }
    }
    for (int row = 0; row < rows; row++) {
      int degree = row < cells ? links.start()[row + 1] - links.start()[row] : 0;
      rowStart[row + 1] += rowStart[row] + 1 + degree;
    }
    int[] columns = new int[rowStart[rows]];
    int[] next = Arrays.copyOf(rowStart, rows);
    for (int row = 0; row < rows; row++) {
      columns[next[row]++] = row;
    }
    int[] upper = new int[domain.faces()];
    int[] lower = new int[domain.faces()];
    int[] first = domain.grid().connections().first();
    int[] second = domain.grid().connections().second();
    for (int face = 0; face < first.length; face++) {
      upper[face] = next[first[face]]++;
      lower[face] = next[second[face]]++;
      columns[upper[face]] = second[face];
      columns[lower[face]] = first[face];
    }
    int[][] toSource = new int[sources.size()][];
    for (int source = 0; source < sources.size(); source++) {
      int[] entries = sources.get(source).entries();
      toSource[source] = new int[entries.length];
      for (int entry = 0; entry < entries.length; entry++) {
        toSource[source][entry] = next[entries[entry]];
        columns[next[entries[entry]]++] = cells + source;
        columns[next[cells + source]++] = entries[entry];
      }
    }
    return new PressurePattern(
        new SparseMatrix(rows, rowStart, columns, new double[columns.length]),
        upper,
        lower,
        toSource);
  }
}
