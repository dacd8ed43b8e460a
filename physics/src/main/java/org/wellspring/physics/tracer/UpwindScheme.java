package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;
import org.wellspring.physics.solute.Account;
import org.wellspring.physics.solute.Books;
import org.wellspring.physics.solute.FlowStep;
import org.wellspring.physics.solute.Solute;
import org.wellspring.physics.solute.TracerScheme;

/**
 * Takes a tracer through one step of the flow, in equal upwind steps of its own. It doubles their
 * number until the answer settles, so that the flow need not shorten its steps for the tracer's
 * sake.
 */
final class UpwindScheme implements TracerScheme {
  private static final String MASS = "mass";
  private static final int MOST_SUBSTEPS = 256;

  /** Changes below this share of the tracer in place need not be resolved. */
  private static final double NEGLIGIBLE = 1e-6;

  private final GridView grid;
  private final Solute solute;
  private final double tolerance;

  /** Made at the first step, which shows what sources there are. */
  private @Nullable Balance balance;

  /** The end of a march through the step, with the mass in each node of the network. */
  private record March(double[] mass, Books books, boolean converged) {}

  UpwindScheme(GridView grid, Solute solute, double tolerance) {
    this.grid = grid;
    this.solute = solute;
    this.tolerance = tolerance;
  }

  @Override
  public Map<String, double[]> start(double[] capacity, double[] concentration) {
    double[] mass = new double[capacity.length];
    Arrays.setAll(mass, cell -> capacity[cell] * concentration[cell]);
    return Map.of(MASS, mass);
  }

  /** Its error estimate is zero unless the most substeps were too few. */
  @Override
  public Reached advance(Map<String, double[]> state, FlowStep flow, Books books) {
    if (balance == null) {
      Network network = new Network(grid, flow.sources());
      balance =
          solute.spreads()
              ? new Spreading(grid, solute, network, flow.sources())
              : new Advection(network);
    }
    double[] from = Objects.requireNonNull(state.get(MASS));
    balance.prepare(flow);
    March fine = march(balance, from, flow, books.copy(), 1);
    double relativeError = 0;
    for (int substeps = 2; substeps <= MOST_SUBSTEPS; substeps *= 2) {
      double[] coarser = fine.mass();
      fine = march(balance, from, flow, books.copy(), substeps);
      double error = 0;
      double moved = 0;
      double held = 0;
      for (int cell = 0; cell < from.length; cell++) {
        error += Math.abs(fine.mass()[cell] - coarser[cell]);
        moved += Math.abs(fine.mass()[cell] - from[cell]);
        held += Math.max(fine.mass()[cell], from[cell]);
      }
      if (fine.converged() && error <= tolerance * (moved + NEGLIGIBLE * held)) {
        return reached(Outcome.solved(), fine, balance);
      }
      relativeError = held > 0 ? error / held : 0;
    }
    return reached(
        fine.converged()
            ? new Outcome.Solved(0, relativeError, "", 0)
            : new Outcome.Failed(
                "a cycle of the flow", "the tracer did not converge", relativeError),
        fine,
        balance);
  }

  private Reached reached(Outcome outcome, March march, Balance last) {
    double[] mass = Arrays.copyOf(march.mass(), grid.cells());
    return new Reached(
        outcome,
        Map.of(MASS, mass),
        Arrays.copyOf(last.concentration, grid.cells()),
        Arrays.stream(mass).sum(),
        march.books());
  }

  /**
   * With decay, a cell keeps exp(−λ Δt) of its tracer and (1 − exp(−λ Δt))/λ times its net inflow.
   * That is exact both at rest and in a steady state.
   */
  private March march(Balance nodes, double[] from, FlowStep flow, Books books, int substeps) {
    double[] mass = Arrays.copyOf(from, nodes.network.nodes);
    Arrays.fill(nodes.concentration, 0);
    Step step = flow.step();
    double dt = step.size() / substeps;
    double kept = solute.surviving(dt);
    double effective =
        solute.decay() == 0 ? dt : -StrictMath.expm1(-solute.decay() * dt) / solute.decay();
    boolean converged = true;
    for (int taken = 0; taken < substeps; taken++) {
      double start = step.start() + taken * dt;
      double end = taken + 1 == substeps ? step.end() : start + dt;
      for (int node = 0; kept < 1 && node < mass.length; node++) {
        books.decay((1 - kept) * mass[node]);
        mass[node] *= kept;
      }
      nodes.dose(flow.sources(), start, end);
      nodes.fill(flow, (double) taken / substeps, (taken + 1.0) / substeps);
      converged &= nodes.advance(mass, effective);
      books.setRates(flow.sources(), start, end, index -> nodes.concentration[from.length + index]);
      books.accumulate(dt);
      books.decay(
          (dt - effective) * (books.total(Account.INJECTION) - books.total(Account.PRODUCTION)));
    }
    return new March(mass, books, converged);
  }
}
