package org.wellspring.physics.tracer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.participant.GridView;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Step;
import org.wellspring.reservoir.SourceRates;

/**
 * Takes a tracer through one step of the flow, in equal steps of its own. It doubles their number
 * until the answer settles, so that the flow need not shorten its steps for the tracer's sake.
 */
final class Passage {
  private static final int MOST_SUBSTEPS = 256;

  /** Changes below this share of the tracer in place need not be resolved. */
  private static final double NEGLIGIBLE = 1e-6;

  private final TracerSpec spec;
  private final Network network;
  private final Advection advection;
  private final Dosing[] dosingOf;
  private final int[] accountOf;
  private final double[] mass;
  private final double[] coarser;
  private List<SourceRates> sources;
  private TracerState from;
  private double[] books;

  Passage(
      GridView grid,
      List<String> wells,
      TracerSpec spec,
      List<SourceRates> sources,
      TracerState from) {
    this.spec = spec;
    this.sources = sources;
    this.from = from;
    books = from.books();
    network = new Network(grid, spec.carrier(), sources);
    advection = new Advection(network);
    mass = new double[network.nodes];
    coarser = new double[network.cells];
    dosingOf = new Dosing[sources.size()];
    accountOf = new int[sources.size()];
    for (int index = 0; index < sources.size(); index++) {
      String name = sources.get(index).source();
      int well = wells.indexOf(name);
      accountOf[index] = well < 0 ? wells.size() : well;
      dosingOf[index] =
          well < 0
              ? new Dosing(Map.of(0.0, spec.boundary()))
              : spec.injected().getOrDefault(name, Dosing.NONE);
    }
  }

  /** Solves a step. Its error estimate is zero unless the most substeps were too few. */
  Outcome solve(
      Step step, TracerState start, double[] carrier, double[] flux, List<SourceRates> rates) {
    from = start;
    sources = rates;
    network.update(flux, sources);
    advection.reorder();
    boolean converged = march(step, carrier, 1);
    double relativeError = 0;
    for (int substeps = 2; substeps <= MOST_SUBSTEPS; substeps *= 2) {
      System.arraycopy(mass, 0, coarser, 0, coarser.length);
      converged = march(step, carrier, substeps);
      double error = 0;
      double moved = 0;
      double held = 0;
      for (int cell = 0; cell < coarser.length; cell++) {
        error += Math.abs(mass[cell] - coarser[cell]);
        moved += Math.abs(mass[cell] - from.mass()[cell]);
        held += Math.max(mass[cell], from.mass()[cell]);
      }
      if (converged && error <= spec.tolerance() * (moved + NEGLIGIBLE * held)) {
        return Outcome.solved();
      }
      relativeError = held > 0 ? error / held : 0;
    }
    return converged
        ? new Outcome.Solved(0, relativeError, "", 0)
        : new Outcome.Failed("a cycle of the flow", "the tracer did not converge", relativeError);
  }

  private boolean march(Step step, double[] carrier, int substeps) {
    Arrays.fill(mass, 0);
    Arrays.fill(advection.concentration, 0);
    System.arraycopy(from.mass(), 0, mass, 0, network.cells);
    books = from.books().clone();
    double dt = step.size() / substeps;
    boolean converged = true;
    for (int taken = 0; taken < substeps; taken++) {
      double start = step.start() + taken * dt;
      inject(start, taken + 1 == substeps ? step.end() : start + dt);
      advection.fill(from.carrier(), carrier, (taken + 1.0) / substeps);
      converged &= advection.advance(mass, dt);
      record(dt);
    }
    return converged;
  }

  private void inject(double start, double end) {
    Arrays.fill(advection.supply, 0);
    for (int at = 0; at < books.length; at += Account.WIDTH) {
      Arrays.fill(books, at, at + Account.PRODUCED.of(0), 0);
    }
    for (int index = 0; index < sources.size(); index++) {
      SourceRates source = sources.get(index);
      double concentration = dosingOf[index].mean(start, end);
      for (int entry = 0; entry < source.entries(); entry++) {
        double rate = source.supplied(entry, spec.carrier());
        advection.supply[source.cell(entry)] += rate * concentration;
        books[Account.CARRIER_INJECTION.of(accountOf[index])] += rate;
        books[Account.INJECTION.of(accountOf[index])] += rate * concentration;
      }
    }
  }

  private void record(double dt) {
    for (int index = 0; index < sources.size(); index++) {
      double rate = network.produced[index];
      books[Account.CARRIER_PRODUCTION.of(accountOf[index])] += rate;
      books[Account.PRODUCTION.of(accountOf[index])] +=
          rate * advection.concentration[network.cells + index];
    }
    for (int account = 0; account < books.length / Account.WIDTH; account++) {
      books[Account.PRODUCED.of(account)] += dt * books[Account.PRODUCTION.of(account)];
      books[Account.INJECTED.of(account)] += dt * books[Account.INJECTION.of(account)];
    }
  }

  /** The state that the last solve reached. */
  TracerState reached(double[] carrier) {
    return new TracerState(Arrays.copyOf(mass, network.cells), carrier, books);
  }

  double[] concentration() {
    return Arrays.copyOf(advection.concentration, network.cells);
  }
}
