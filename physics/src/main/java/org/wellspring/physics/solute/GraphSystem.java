package org.wellspring.physics.solute;

import java.util.Arrays;
import org.wellspring.physics.linear.BlockMatrix;
import org.wellspring.physics.linear.BlockSolver;

/**
 * A linear balance of nodes that exchange along edges. What an edge takes from one node it gives to
 * the other, so the sum of the equations holds the storage terms alone.
 */
public final class GraphSystem {
  private static final int MOST_ITERATIONS = 2000;

  private final int[] first;
  private final int[] second;
  private final int[] rowStart;
  private final double[] values;

  /** For each edge, the slot in its first node's row and that in its second's. */
  private final int[] slots;

  private final BlockSolver solver;
  private final double[] scaled;

  public GraphSystem(int nodes, int[] first, int[] second) {
    this.first = first;
    this.second = second;
    rowStart = new int[nodes + 1];
    for (int edge = 0; edge < first.length; edge++) {
      rowStart[first[edge] + 1]++;
      rowStart[second[edge] + 1]++;
    }
    int[] columns = new int[nodes + 2 * first.length];
    int[] next = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      rowStart[node + 1] += rowStart[node] + 1;
      columns[rowStart[node]] = node;
      next[node] = rowStart[node] + 1;
    }
    slots = new int[2 * first.length];
    for (int edge = 0; edge < first.length; edge++) {
      slots[2 * edge] = next[first[edge]]++;
      slots[2 * edge + 1] = next[second[edge]]++;
      columns[slots[2 * edge]] = second[edge];
      columns[slots[2 * edge + 1]] = first[edge];
    }
    values = new double[columns.length];
    solver = new BlockSolver(new BlockMatrix(1, rowStart, columns, values));
    scaled = new double[nodes];
  }

  public void clear() {
    Arrays.fill(values, 0);
  }

  public double diagonal(int node) {
    return values[rowStart[node]];
  }

  /** The node keeps or loses this much times its own value. */
  public void store(int node, double amount) {
    values[rowStart[node]] += amount;
  }

  /** The edge passes this much times the difference of its nodes' values. */
  public void couple(int edge, double conductance) {
    store(first[edge], conductance);
    store(second[edge], conductance);
    values[slots[2 * edge]] -= conductance;
    values[slots[2 * edge + 1]] -= conductance;
  }

  /** The edge passes a volume from its first node to its second, with the upstream value. */
  public void carry(int edge, double volume) {
    store(volume > 0 ? first[edge] : second[edge], Math.abs(volume));
    values[slots[2 * edge + (volume > 0 ? 1 : 0)]] -= Math.abs(volume);
  }

  /** Solves until the residual is a share of the right side, and returns whether it got there. */
  public boolean solve(double[] rhs, double[] x, double share) {
    // The squares of a plume's last traces would underflow.
    double largest = Double.MIN_NORMAL;
    for (double value : rhs) {
      largest = Math.max(largest, Math.abs(value));
    }
    int exponent = Math.getExponent(largest);
    Arrays.setAll(scaled, node -> Math.scalb(rhs[node], -exponent));
    boolean converged = solver.solve(scaled, x, share, MOST_ITERATIONS).converged();
    Arrays.setAll(x, node -> Math.scalb(x[node], exponent));
    return converged;
  }

  /**
   * Solves as far as rounding allows, which is less far the more the edges outweigh the storage.
   *
   * @param storage of each node, above zero
   */
  public boolean solveFully(double[] rhs, double[] x, double[] storage) {
    double gross = 0;
    double net = Double.MIN_NORMAL;
    for (int node = 0; node < rhs.length; node++) {
      gross += Math.abs(rhs[node]) * (1 + Math.abs(diagonal(node)) / storage[node]);
      net += Math.abs(rhs[node]);
    }
    return solve(rhs, x, Math.min(1e-10, 1e-14 * Math.max(1, gross / net))) || solve(rhs, x, 1e-9);
  }
}
