package org.wellspring.physics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.wellspring.participant.Inputs;
import org.wellspring.physics.grid.Links;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Workspace;

/**
 * Where each term of the pressure equation stands in its matrix.
 *
 * @param upper for each connection, its entry in the row of its first cell
 * @param lower for each connection, its entry in the row of its second cell
 */
record PressurePattern(SparseMatrix matrix, int[] upper, int[] lower, List<SourceRows> sources) {
  static PressurePattern of(Domain domain, List<Inputs.Part> parts) {
    int cells = domain.cells();
    int rows = cells;
    List<SourceRows> sources = new ArrayList<>();
    for (Inputs.Part part : parts) {
      SourceRows source = new SourceRows(domain.components(), part, rows);
      sources.add(source);
      rows = source.endRow();
    }
    Links links = domain.links();
    int[] rowStart = new int[rows + 1];
    for (SourceRows source : sources) {
      source.place((row, column) -> rowStart[row + 1]++);
    }
    for (int row = 0; row < rows; row++) {
      int degree = row < cells ? links.start()[row + 1] - links.start()[row] : 0;
      rowStart[row + 1] += rowStart[row] + 1 + degree;
    }
    int[] columns = new int[rowStart[rows]];
    int[] next = Arrays.copyOf(rowStart, rows);
    IntBinaryOperator places =
        (row, column) -> {
          columns[next[row]] = column;
          return next[row]++;
        };
    for (int row = 0; row < rows; row++) {
      columns[next[row]++] = row;
    }
    int[] upper = new int[domain.faces()];
    int[] lower = new int[domain.faces()];
    int[] first = domain.grid().connections().first();
    int[] second = domain.grid().connections().second();
    for (int face = 0; face < first.length; face++) {
      upper[face] = places.applyAsInt(first[face], second[face]);
      lower[face] = places.applyAsInt(second[face], first[face]);
    }
    for (SourceRows source : sources) {
      source.place(places);
    }
    return new PressurePattern(
        new SparseMatrix(
            rows,
            rowStart,
            columns,
            domain.workspace().array(Workspace.Use.COUPLINGS, columns.length)),
        upper,
        lower,
        sources);
  }
}
