package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.List;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Source;

/**
 * The implicit upwind balance of a network. For each node, with capacity A, outflow Q and tracer
 * mass m: (A + Δt Q) c = m + Δt (supply + Σ q c upstream + what disperses into it).
 */
abstract class Balance {
  final Network network;

  /** Of each node, at the end of the last advance. */
  final double[] concentration;

  final double[] amount;

  /** The rate at which fresh tracer enters each node. */
  final double[] supply;

  Balance(Network network) {
    this.network = network;
    concentration = new double[network.nodes];
    supply = new double[network.nodes];
    amount = new double[network.nodes];
  }

  /** Takes in the rates of a new step of the flow. */
  abstract void prepare(FlowStep flow);

  /** Advances the mass in each node, and returns whether the solve converged. */
  abstract boolean advance(double[] mass, double dt);

  /** Sets the capacities for a step between two shares of the flow's. */
  void fill(FlowStep flow, double from, double to) {
    for (int cell = 0; cell < network.cells; cell++) {
      amount[cell] = flow.capacity(cell, to);
    }
  }

  /** Sets the supply to its mean between two times. */
  final void dose(List<Source> sources, double start, double end) {
    Arrays.fill(supply, 0);
    for (Source source : sources) {
      double dose = source.dosing().mean(start, end);
      for (int entry = 0; entry < source.cells().length; entry++) {
        supply[source.cells()[entry]] += source.supplied()[entry] * dose;
      }
    }
  }

  /** A node's mass with all that the carrier brings to it. */
  final double gather(int node, double[] mass, double dt) {
    return mass[node] + dt * (supply[node] + network.inflow(node, concentration));
  }
}
