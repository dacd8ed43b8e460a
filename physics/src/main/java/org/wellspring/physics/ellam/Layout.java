package org.wellspring.physics.ellam;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wellspring.physics.solute.Nodes;

/** The cells, their neighbours and gates, and the edges between all pairs of a cell's corners. */
final class Layout {
  final Nodes nodes;
  final List<Gate> gates;
  final int dimension;
  final int cells;
  final int corners;

  /** The corners of each pair. Edge {@code pairs * cell + pair} joins their nodes. */
  final int[] lower;

  final int[] upper;
  final int pairs;
  final int[] first;
  final int[] second;

  private final double[] widths;
  private final int[] neighbours;
  private final int[] gateAt;

  Layout(Nodes nodes, List<Gate> gates) {
    this.nodes = nodes;
    this.gates = gates;
    dimension = nodes.dimension();
    cells = nodes.cells();
    corners = nodes.perCell();
    lower = dimension == 1 ? new int[] {0} : new int[] {0, 2, 0, 1, 0, 1};
    upper = dimension == 1 ? new int[] {1} : new int[] {1, 3, 2, 3, 3, 2};
    pairs = lower.length;
    first = new int[pairs * cells];
    second = new int[first.length];
    Arrays.setAll(first, edge -> node(edge / pairs, lower[edge % pairs]));
    Arrays.setAll(second, edge -> node(edge / pairs, upper[edge % pairs]));
    widths = new double[dimension * cells];
    Arrays.setAll(widths, at -> nodes.width(at / dimension, at % dimension));
    neighbours = new int[4 * cells];
    Arrays.fill(neighbours, -1);
    for (int d = 0; d < dimension; d++) {
      for (int[] line : nodes.lattice().lines(nodes.axes()[d])) {
        for (int at = 1; at < line.length; at++) {
          neighbours[4 * line[at] + 2 * d] = line[at - 1];
          neighbours[4 * line[at - 1] + 2 * d + 1] = line[at];
        }
      }
    }
    gateAt = new int[5 * cells];
    Arrays.fill(gateAt, -1);
    for (int gate = 0; gate < gates.size(); gate++) {
      gateAt[5 * gates.get(gate).cell() + gates.get(gate).side() + 1] = gate;
    }
  }

  int node(int cell, int corner) {
    return nodes.ofCells()[corners * cell + corner];
  }

  int[] nodesOf(Gate gate) {
    return IntStream.range(0, corners)
        .filter(gate::touches)
        .map(corner -> node(gate.cell(), corner))
        .toArray();
  }

  double width(int cell, int direction) {
    return widths[dimension * cell + direction];
  }

  /** The cell beyond a side, or -1. */
  int neighbour(int cell, int side) {
    return neighbours[4 * cell + side];
  }

  /** The index of the gate at a side or inside, or -1. */
  int gate(int cell, int side) {
    return gateAt[5 * cell + side + 1];
  }

  /** The function that is 1 at a corner and 0 at the others. */
  double hat(int corner, double[] local) {
    return factor(corner, local, 0) * (dimension == 1 ? 1 : factor(corner, local, 1));
  }

  /** Its derivative along a direction, in 1/m. */
  double slope(int cell, int corner, double[] local, int direction) {
    double across = dimension == 1 ? 1 : factor(corner, local, 1 - direction);
    return ((corner >> direction & 1) == 0 ? -across : across) / width(cell, direction);
  }

  private static double factor(int corner, double[] local, int direction) {
    return (corner >> direction & 1) == 0 ? 1 - local[direction] : local[direction];
  }
}
