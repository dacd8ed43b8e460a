package org.wellspring.physics.tracer;

/**
 * Implicit upwind transport. For each node, with carrier amount A, outflow Q and tracer mass m: (A
 * + Δt Q) c = m + Δt (supply + Σ q c upstream).
 */
final class Advection {
  private static final int MOST_SWEEPS = 500;
  private static final double SWEEP_TOLERANCE = 1e-13;

  /** Of each node, at the end of the last advance. */
  final double[] concentration;

  /** The rate at which fresh tracer enters each node; the caller sets it. */
  final double[] supply;

  private final Network network;
  private final Blocks blocks;
  private final double[] amount;

  Advection(Network network) {
    this.network = network;
    blocks = new Blocks(network);
    concentration = new double[network.nodes];
    supply = new double[network.nodes];
    amount = new double[network.nodes];
  }

  /** Takes note that the network's streams have changed. */
  void reorder() {
    blocks.update();
  }

  /** Sets the carrier's amounts to those a share of the way from one state to another. */
  void fill(double[] before, double[] after, double share) {
    for (int cell = 0; cell < network.cells; cell++) {
      amount[cell] = Math.max(0, (1 - share) * before[cell] + share * after[cell]);
    }
  }

  /** Advances the mass in each node, and returns whether every cycle converged. */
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

  private double gather(int node, double[] mass, double dt) {
    return mass[node] + dt * (supply[node] + network.inflow(node, concentration));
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
