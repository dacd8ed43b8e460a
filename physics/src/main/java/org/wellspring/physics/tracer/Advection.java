package org.wellspring.physics.tracer;

import org.wellspring.physics.solute.FlowStep;

/** The balance without dispersion, solved node by node in flow order. */
final class Advection extends Balance {
  private static final int MOST_SWEEPS = 500;
  private static final double SWEEP_TOLERANCE = 1e-13;

  private final Blocks blocks;

  Advection(Network network) {
    super(network);
    blocks = new Blocks(network);
  }

  @Override
  void prepare(FlowStep flow) {
    network.update(flow.flux(), flow.sources());
    blocks.update();
  }

  @Override
  boolean advance(double[] mass, double dt) {
    boolean converged = true;
    for (int block = 0; block < blocks.count; block++) {
      int first = blocks.start[block];
      int end = blocks.start[block + 1];
      if (end - first > 1) {
        converged &= solveCycle(first, end, mass, dt);
      } else {
        int node = blocks.order[first];
        double gathered = gather(node, mass, dt);
        double room = room(node, dt);
        concentration[node] = room > 0 ? gathered / room : 0;
        mass[node] = room > 0 ? amount[node] * concentration[node] : gathered;
      }
    }
    return converged;
  }

  private double room(int node, double dt) {
    return amount[node] + dt * network.outflow[node];
  }

  /** Gauss-Seidel sweeps; masses then follow from the fluxes, so that none is lost by stopping. */
  private boolean solveCycle(int first, int end, double[] mass, double dt) {
    boolean converged = false;
    for (int sweep = 0; sweep < MOST_SWEEPS && !converged; sweep++) {
      double change = 0;
      double largest = 0;
      for (int at = first; at < end; at++) {
        int node = blocks.order[at];
        double next = gather(node, mass, dt) / room(node, dt);
        change = Math.max(change, Math.abs(next - concentration[node]));
        largest = Math.max(largest, Math.abs(next));
        concentration[node] = next;
      }
      converged = change <= SWEEP_TOLERANCE * largest + Double.MIN_NORMAL;
    }
    for (int at = first; at < end; at++) {
      int node = blocks.order[at];
      mass[node] = gather(node, mass, dt) - dt * network.outflow[node] * concentration[node];
    }
    return converged;
  }
}
