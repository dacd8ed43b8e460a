package org.wellspring.physics.ellam;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.wellspring.physics.polynomial.Quadrature;
import org.wellspring.physics.solute.GraphSystem;

/**
 * Finds the new nodal values from the arrivals: (M + τ K) c = Σ mass w, with the mass matrix M and
 * the dispersion matrix K.
 *
 * <p>Quadrature brings each node a volume that is not quite its capacity, so a uniform tracer would
 * turn rough, and ripples can grow. The volume correction mends both and moves no mass in or out.
 * It passes each surplus on to the nodes and gates that lack it, by an upwinded potential flow. And
 * it takes the entries of M off the diagonal halfway to Σ volume w w, after which no step of a
 * closed domain raises ∫ κ c².
 */
final class Projection {
  /** The share of the surplus that may stay where it is. */
  private static final double LEFT_OVER = 1e-6;

  /** Fixes the potential's level, which the surplus alone leaves open. */
  private static final double ANCHOR = 1e-9;

  /** A surplus below this share of a node's capacity is rounding. */
  private static final double ROUNDING = 1e-11;

  private final Layout layout;
  private final boolean corrects;
  private final GraphSystem system;
  private final int[][] gateNodes;
  private final double[] gauss;

  Projection(Layout layout, boolean corrects) {
    this.layout = layout;
    this.corrects = corrects;
    system = new GraphSystem(layout.nodes.count(), layout.first, layout.second);
    gateNodes = layout.gates.stream().map(layout::nodesOf).toArray(int[][]::new);
    gauss = Arrays.stream(Quadrature.gauss(1, 3).points()).mapToDouble(at -> at[0]).toArray();
  }

  Ellam.Result solve(Arrivals arrivals, Medium medium, double[] outflow, double dt) {
    double[] capacity = new double[layout.nodes.count()];
    for (int cell = 0; cell < layout.cells; cell++) {
      for (int corner = 0; corner < layout.corners; corner++) {
        capacity[layout.node(cell, corner)] += medium.capacity(cell, 1) / layout.corners;
      }
    }
    double[] surplusOut = new double[gateNodes.length];
    double[] passed = new double[layout.first.length];
    boolean converged = true;
    if (corrects) {
      Arrays.setAll(surplusOut, gate -> arrivals.volumeOut[gate] - outflow[gate] * dt);
      converged = level(arrivals.volume, capacity, surplusOut, medium, passed);
    }
    system.clear();
    for (int node = 0; node < capacity.length; node++) {
      system.store(node, capacity[node]);
    }
    for (int cell = 0; cell < layout.cells; cell++) {
      assemble(cell, arrivals, medium, passed, dt);
    }
    double[] drawn = arrivals.massOut.clone();
    for (int gate = 0; gate < drawn.length; gate++) {
      double back =
          surplusOut[gate] > 0 ? drawn[gate] * surplusOut[gate] / arrivals.volumeOut[gate] : 0;
      drawn[gate] -= back;
      for (int node : gateNodes[gate]) {
        arrivals.mass[node] += back / gateNodes[gate].length;
        system.store(node, Math.max(0, -surplusOut[gate]) / gateNodes[gate].length);
      }
    }
    double[] nodal = new double[capacity.length];
    converged &= system.solveFully(arrivals.mass, nodal, capacity);
    for (int gate = 0; gate < drawn.length; gate++) {
      drawn[gate] += Math.max(0, -surplusOut[gate]) * atGate(nodal, gate);
    }
    return new Ellam.Result(nodal, drawn, arrivals.decayed, converged);
  }

  double atGate(double[] nodal, int gate) {
    double sum = 0;
    for (int node : gateNodes[gate]) {
      sum += nodal[node];
    }
    return sum / gateNodes[gate].length;
  }

  /** Finds the volume to pass along each edge, so that every node is left with its capacity. */
  private boolean level(
      double[] volume, double[] capacity, double[] surplusOut, Medium medium, double[] passed) {
    double[] surplus = new double[volume.length];
    Arrays.setAll(surplus, node -> volume[node] - capacity[node]);
    for (int gate = 0; gate < gateNodes.length; gate++) {
      for (int node : gateNodes[gate]) {
        surplus[node] += surplusOut[gate] / gateNodes[gate].length;
      }
    }
    if (IntStream.range(0, surplus.length)
        .allMatch(node -> Math.abs(surplus[node]) <= ROUNDING * capacity[node])) {
      return true;
    }
    system.clear();
    for (int edge = 0; edge < passed.length; edge++) {
      int cell = edge / layout.pairs;
      int apart = layout.lower[edge % layout.pairs] ^ layout.upper[edge % layout.pairs];
      if (apart != 3) {
        double width = layout.width(cell, apart - 1);
        passed[edge] = medium.capacity(cell, 1) / (width * width);
        system.couple(edge, passed[edge]);
      }
    }
    for (int node = 0; node < surplus.length; node++) {
      system.store(node, ANCHOR * system.diagonal(node));
    }
    double[] potential = new double[surplus.length];
    boolean converged = system.solve(surplus, potential, LEFT_OVER);
    for (int edge = 0; edge < passed.length; edge++) {
      passed[edge] *= potential[layout.first[edge]] - potential[layout.second[edge]];
    }
    return converged;
  }

  /** The rows of M sum to the capacities and those of K to zero, so their edges say all. */
  private void assemble(int cell, Arrivals arrivals, Medium medium, double[] passed, double dt) {
    for (int pair = 0; pair < layout.pairs; pair++) {
      int edge = layout.pairs * cell + pair;
      boolean diagonal = (layout.lower[pair] ^ layout.upper[pair]) == 3;
      double entry = medium.capacity(cell, 1) / (layout.dimension == 1 ? 6 : diagonal ? 36 : 18);
      system.couple(edge, corrects ? -(entry + arrivals.overlap[edge]) / 2 : -entry);
      system.carry(edge, passed[edge]);
    }
    double weight = arrivals.age(cell, dt) * layout.nodes.volume(cell) / layout.corners;
    double[] local = new double[2];
    for (int point = 0; point < layout.corners; point++) {
      local[0] = gauss[point % 2];
      local[1] = gauss[point / 2];
      for (int a = 0; a < layout.dimension; a++) {
        for (int b = 0; b < layout.dimension; b++) {
          double entry = weight * medium.dispersion(cell, local, a, b);
          for (int pair = 0; entry != 0 && pair < layout.pairs; pair++) {
            system.couple(
                layout.pairs * cell + pair,
                -entry
                    * layout.slope(cell, layout.lower[pair], local, a)
                    * layout.slope(cell, layout.upper[pair], local, b));
          }
        }
      }
    }
  }
}
