package org.wellspring.physics.singular;

import org.jspecify.annotations.Nullable;

/** A matrix from one well's strengths to the lattice's nodes, in which most rows may be empty. */
final class NodeRows {
  private final double[] @Nullable [] rows;
  private final int columns;

  NodeRows(int nodes, int columns) {
    rows = new double[nodes][];
    this.columns = columns;
  }

  /** A row to add to. */
  double[] row(int node) {
    if (rows[node] == null) {
      rows[node] = new double[columns];
    }
    return rows[node];
  }

  void set(int node, double[] row) {
    rows[node] = row;
  }

  /** Adds its product with the strengths that start at an offset. */
  void addProduct(double[] strengths, int offset, double[] sum) {
    for (int node = 0; node < rows.length; node++) {
      double[] row = rows[node];
      for (int column = 0; row != null && column < columns; column++) {
        sum[node] += row[column] * strengths[offset + column];
      }
    }
  }
}
