package org.wellspring.physics.element;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.solute.Nodes;
import org.wellspring.physics.solute.Source;

/**
 * Where the matrices have entries. The unknowns are the nodes, then one for each source: the
 * concentration of the mixture that it returns by cross-flow.
 */
final class Pattern {
  final int size;

  /** Each row has its diagonal first, then its other columns in order. */
  final int[] rowStart;

  final int[] columns;

  /** For each cell in turn, the entries of its element's matrix by rows. */
  private final int[] ofCells;

  private final int area;

  Pattern(Nodes nodes, List<Source> sources) {
    size = nodes.count() + sources.size();
    int each = nodes.perCell();
    area = each * each;
    IntStream.Builder[] linked = new IntStream.Builder[size];
    Arrays.setAll(linked, row -> IntStream.builder());
    for (int cell = 0; cell < nodes.cells(); cell++) {
      for (int pair = 0; pair < area; pair++) {
        linked[nodes.node(cell, pair / each)].add(nodes.node(cell, pair % each));
      }
    }
    for (int index = 0; index < sources.size(); index++) {
      for (int cell : sources.get(index).cells()) {
        for (int local = 0; local < each; local++) {
          linked[nodes.count() + index].add(nodes.node(cell, local));
          linked[nodes.node(cell, local)].add(nodes.count() + index);
        }
      }
    }
    rowStart = new int[size + 1];
    IntStream.Builder all = IntStream.builder();
    for (int row = 0; row < size; row++) {
      int[] others = linked[row].build().toArray();
      Arrays.sort(others);
      all.add(row);
      rowStart[row + 1] = rowStart[row] + 1;
      for (int at = 0; at < others.length; at++) {
        if (others[at] != row && (at == 0 || others[at] != others[at - 1])) {
          all.add(others[at]);
          rowStart[row + 1]++;
        }
      }
    }
    columns = all.build().toArray();
    ofCells = new int[area * nodes.cells()];
    Arrays.setAll(
        ofCells,
        at -> entry(nodes.node(at / area, at % area / each), nodes.node(at / area, at % each)));
  }

  int entry(int row, int column) {
    return row == column
        ? rowStart[row]
        : Arrays.binarySearch(columns, rowStart[row] + 1, rowStart[row + 1], column);
  }

  /** Adds a multiple of an element's matrix to a whole one. */
  void add(double[] matrix, int cell, double factor, double[] element) {
    for (int pair = 0; pair < area; pair++) {
      matrix[ofCells[area * cell + pair]] += factor * element[pair];
    }
  }

  /** One row of a matrix times a vector. */
  double product(double[] matrix, int row, double[] vector) {
    double sum = 0;
    for (int at = rowStart[row]; at < rowStart[row + 1]; at++) {
      sum += matrix[at] * vector[columns[at]];
    }
    return sum;
  }
}
