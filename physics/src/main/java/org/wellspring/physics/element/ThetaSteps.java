package org.wellspring.physics.element;

import java.util.List;
import org.wellspring.physics.solute.Account;
import org.wellspring.physics.solute.Books;

/**
 * Moves the concentrations through one step of the flow by the theta scheme, and keeps the books:
 * (O₁ c₁ − O₀ c₀)/Δt + θ (S + λ O₁) c₁ + (1 − θ) (S + λ O₀) c₀ = F.
 */
final class ThetaSteps {
  /** Of the nodes, then of the mixtures that sources return. */
  final double[] concentration;

  /** What the last {@link #attempt} would add to them. */
  final double[] change;

  final Equations equations;

  /** From the start of the flow's step, in s. */
  double time;

  long attempted;
  long taken;

  /** The sums of Δt² and of (θ − ½) Δt² over the steps taken. */
  double squaredSteps;

  double smearing;

  private final NodeSolver solver;
  private final Books books;
  private final double[] between;
  private final Pattern pattern;
  private double[] load = {};
  private List<HeldNode> held = List.of();

  /** The rate at which each held node took in tracer in the last step, in kg/s. */
  private double[] reactions = {};

  private double from;
  private double until;
  private double dt;
  private double theta;

  ThetaSteps(Equations equations, NodeSolver solver, double[] atNodes, Books books) {
    this.equations = equations;
    this.solver = solver;
    this.books = books;
    pattern = equations.pattern;
    concentration = equations.withMixtures(atNodes);
    change = new double[pattern.size];
    between = new double[pattern.size];
  }

  /** Starts a span between two times of the run, in which no dose changes. */
  void enter(double start, double end, double[] doses, List<HeldNode> heldNodes) {
    from = start;
    until = end;
    load = equations.load(doses);
    held = heldNodes;
    reactions = new double[held.size()];
  }

  /** Whether a held node has yet to jump to its concentration. */
  boolean mustJump() {
    return held.stream().anyMatch(node -> concentration[node.node()] != node.concentration());
  }

  /** Makes that jump in a step of no length, in which only held nodes gain or lose tracer. */
  boolean jump() {
    if (!solve(0, 1)) {
      return false;
    }
    addChange();
    double[] mixed = equations.withMixtures(concentration);
    System.arraycopy(mixed, 0, concentration, 0, mixed.length);
    return true;
  }

  /** Finds dc/dt, and returns whether it could. */
  boolean slope(double[] slope) {
    fill(0, 0);
    return solver.solve(held, node -> 0, slope);
  }

  /** Finds the change in a step, and returns whether it could. A cancelled run cannot. */
  boolean attempt(double length, double weight) {
    attempted++;
    return !Thread.currentThread().isInterrupted() && solve(length, weight);
  }

  private boolean solve(double length, double weight) {
    dt = length;
    theta = weight;
    fill(dt, theta);
    for (int row = 0; row < pattern.size; row++) {
      solver.rhs[row] *= dt;
    }
    return solver.solve(held, node -> node.concentration() - concentration[node.node()], change);
  }

  /** The system for the mean rate of change in a step. */
  private void fill(double length, double weight) {
    double lambda = equations.decay;
    double ofEnd = 1 + weight * length * lambda;
    double ofGrowth = 1 + lambda * (time + weight * length);
    for (int row = 0; row < pattern.size; row++) {
      double loss = 0;
      for (int at = pattern.rowStart[row]; at < pattern.rowStart[row + 1]; at++) {
        double mass = equations.mass[at];
        double growth = equations.growth[at];
        double transport = equations.transport[at];
        solver.matrix[at] = ofEnd * (mass + (time + length) * growth) + weight * length * transport;
        loss +=
            (transport + ofGrowth * growth + lambda * mass) * concentration[pattern.columns[at]];
      }
      solver.rhs[row] = load[row] - loss;
    }
  }

  /** Takes the step of the last attempt. */
  void take() {
    for (int row = 0; row < pattern.size; row++) {
      between[row] = concentration[row] + theta * change[row];
    }
    books.setRates(equations.flow.sources(), from, until, at -> equations.drawn(at, between));
    books.accumulate(dt);
    recordDecay(1 - theta);
    addChange();
    time += dt;
    recordDecay(theta);
    taken++;
    squaredSteps += dt * dt;
    smearing += (theta - 0.5) * dt * dt;
  }

  private void recordDecay(double weight) {
    if (equations.decay > 0) {
      books.decay(weight * dt * equations.decay * equations.inPlace(concentration, time));
    }
  }

  private void addChange() {
    for (int row = 0; row < pattern.size; row++) {
      concentration[row] += change[row];
    }
    for (int at = 0; at < held.size(); at++) {
      HeldNode node = held.get(at);
      double gained = solver.reaction(node.node(), change);
      record(node, Account.INJECTED, Account.PRODUCED, gained);
      reactions[at] = dt > 0 ? gained / dt : 0;
      concentration[node.node()] = node.concentration();
    }
  }

  /** Leaves the rates of the present time in the books. */
  void recordRates() {
    books.setRates(equations.flow.sources(), from, until, at -> equations.drawn(at, concentration));
    for (int at = 0; at < held.size(); at++) {
      record(held.get(at), Account.INJECTION, Account.PRODUCTION, reactions[at]);
    }
  }

  private void record(HeldNode node, Account in, Account out, double gained) {
    books.add(gained > 0 ? in : out, node.source(), Math.abs(gained));
  }
}
