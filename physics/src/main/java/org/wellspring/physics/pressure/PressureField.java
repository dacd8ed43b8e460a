package org.wellspring.physics.pressure;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.grid.Stencils;
import org.wellspring.physics.linear.Convergence;
import org.wellspring.physics.linear.MultigridSolver;
import org.wellspring.physics.linear.SparseMatrix;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.ExchangeResponse;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.Trend;
import org.wellspring.physics.reservoir.ViscosityFactors;

/**
 * Owns the pressure. Each solve is one Newton step on the volume balance, with the responses of the
 * sources in its matrix; it hands on the new pressure and the total flux.
 */
public final class PressureField implements Participant {
  private static final double BAR = 1e5;

  /** A linear solve may stop at this share of its first residual... */
  private static final double LINEAR_REDUCTION = 3e-3;

  /** ...or at this share of the coupling tolerance times the sources' rates. */
  private static final double LINEAR_SHARE = 0.1;

  /** That share shrinks by this with each iteration, lest it be what keeps them from ending. */
  private static final double TIGHTENING = 0.7;

  private final Domain domain;
  private final double[] initial;
  private final double poreVolumeNorm;
  private Trend trend;
  private double[] iterate;
  private @Nullable LinearSystem system;

  private record LinearSystem(PressureEquation equation, MultigridSolver solver, double[] change) {}

  public PressureField(Domain domain, double[] initialPressure) {
    this.domain = domain;
    initial = initialPressure;
    trend = Trend.startingAt(initialPressure);
    iterate = initialPressure;
    double squares = 0;
    for (double pores : domain.grid().poreVolume()) {
      squares += pores * pores;
    }
    poreVolumeNorm = Math.sqrt(squares);
  }

  @Override
  public List<Port> ports() {
    int amounts = domain.components() * domain.cells();
    List<Port> ports =
        new ArrayList<>(
            List.of(
                new Port.Input(Fields.PRESSURE, "Pa", domain.cells()),
                new Port.Input(Fields.ITERATE, "sm3", amounts),
                new Port.Input(Fields.START_AMOUNTS, "sm3", amounts),
                new Port.Collector(Fields.SOURCE_RESPONSE, "SI"),
                new Port.Output(Fields.PRESSURE, "Pa", domain.cells()),
                new Port.Output(Fields.TOTAL_FLUX, "m3/s", domain.faces())));
    if (domain.hasGas()) {
      ports.add(new Port.Input(Fields.RS_LIMIT, "sm3/sm3", domain.cells()));
    }
    if (domain.pairs() > 0) {
      ports.add(
          new Port.Input(
              Fields.EXCHANGE_RESPONSE,
              "SI",
              ExchangeResponse.size(domain.components(), domain.pairs())));
    }
    ports.addAll(MultipointTerms.ports(domain.grid().multipoint()));
    ports.addAll(domain.attachments().viscosityPorts(domain.cells()));
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    double reach = trend.reach(step);
    double[] latest = trend.latest();
    double[] guess = new double[latest.length];
    for (int cell = 0; cell < guess.length; cell++) {
      guess[cell] = bounded(latest[cell], trend.predict(cell, reach));
    }
    iterate = guess;
    out.put(Fields.PRESSURE, guess);
    for (Multipoint.Side side : domain.grid().multipoint().sides()) {
      out.put(Fields.OUTER_SHIFT + side.name(), new double[side.cells().length]);
    }
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    List<Inputs.Part> sources = in.collect(Fields.SOURCE_RESPONSE);
    iterate = in.get(Fields.PRESSURE); // its own last value, or the accelerator's
    LinearSystem linear = system(step, sources);
    PressureEquation equation = linear.equation();
    ReservoirState state = domain.iterate(in);
    ViscosityFactors viscosities = domain.attachments().viscosities(in);
    int invalid = viscosities.firstInvalid();
    if (invalid >= 0) {
      return new Outcome.Failed(
          domain.grid().label(invalid), "a viscosity factor is not a positive number", 1);
    }
    MultipointTerms multipoint = equation.multipoint;
    if (multipoint != null) {
      multipoint.readBoundaries(in);
    }
    equation.assemble(step.size(), state, viscosities, in.get(Fields.START_AMOUNTS), sources);
    if (multipoint != null) {
      multipoint.complete(equation.rhs);
    }
    if (domain.pairs() > 0) {
      equation.addExchange(
          new ExchangeResponse(domain.components(), in.get(Fields.EXCHANGE_RESPONSE)));
    }
    double[] change = linear.change();

    double roundOff = 1e-15 * poreVolumeNorm / step.size();
    double start = equation.matrixRows.reduce(equation.rhs, change);
    double share = LINEAR_SHARE * StrictMath.pow(TIGHTENING, Math.min(step.iteration(), 16));
    double enough =
        Math.max(LINEAR_REDUCTION * start, share * step.tolerance() * equation.sourceNorm())
            + roundOff;
    // Where little holds the pressure level, a small residual moves it far: solve tighter.
    double level = Math.max(step.tolerance() * equation.anchoring() * BAR, 1e-9 * start) + roundOff;
    Convergence convergence =
        linear.solver().solve(equation.rhs, change, 0, Math.min(enough, level));
    if (!(convergence.residualNorm() <= enough)) {
      return new Outcome.Failed(
          domain.grid().label(largest(equation.rhs)),
          "the pressure equation has no solution that the linear solver can find",
          convergence.residualNorm());
    }
    equation.matrixRows.recover(change);
    double[] next = new double[iterate.length];
    boolean cut = false;
    for (int cell = 0; cell < next.length; cell++) {
      double proposed = iterate[cell] + change[cell];
      next[cell] = bounded(iterate[cell], proposed);
      cut |= next[cell] != proposed;
    }
    iterate = next;
    out.put(Fields.PRESSURE, next);
    if (cut) {
      int worst = largest(change);
      return new Outcome.Switched(
          domain.grid().label(worst),
          "the pressure moves too far for one linearisation",
          Math.abs(change[worst]) / (Math.abs(next[worst]) + BAR));
    }
    out.put(Fields.TOTAL_FLUX, equation.totalFlux(change));
    if (multipoint != null) {
      multipoint.writeBoundaries(out);
    }
    return new Outcome.Solved(0, errorEstimate(step), "", convergence.iterations());
  }

  private LinearSystem system(Step step, List<Inputs.Part> sources) {
    Multipoint fluxes = domain.grid().multipoint();
    Stencils stencils = fluxes.exists() ? fluxes.at(step.start()) : null;
    MultipointTerms terms = system == null ? null : system.equation().multipoint;
    if (system == null
        || !system.equation().fits(sources)
        || (terms != null && !terms.stencils.equals(stencils))) {
      PressureEquation equation = new PressureEquation(domain, sources, stencils);
      SparseMatrix whole =
          equation.multipoint == null ? equation.matrix : equation.multipoint.matrix();
      MultigridSolver solver =
          new MultigridSolver(whole, equation.rhs.length - domain.cells(), domain.workers());
      system = new LinearSystem(equation, solver, new double[equation.rhs.length]);
    }
    return system;
  }

  /** Keeps a pressure where the fluid tables mean something, until the wells find their limits. */
  private double bounded(double from, double to) {
    double size = Math.abs(from);
    double lowest = domain.hasGas() ? 0.3 * from : from - 0.7 * size - 10 * BAR;
    double highest = from + 2 * size + 100 * BAR;
    return to < lowest ? lowest : to > highest ? highest : to;
  }

  /** The local error in pressure, over the change since the start, both as pore volume means. */
  private double errorEstimate(Step step) {
    double reach = trend.reach(step);
    double[] pores = domain.grid().poreVolume();
    double miss = 0;
    double moved = 0;
    for (int cell = 0; cell < pores.length; cell++) {
      miss += pores[cell] * Math.abs(iterate[cell] - trend.predict(cell, reach));
      moved +=
          pores[cell]
              * (Math.abs(iterate[cell] - initial[cell]) + 1e-3 * Math.abs(initial[cell]) + 1);
    }
    return trend.errorShare(step) * miss / moved;
  }

  private int largest(double[] values) {
    int worst = 0;
    for (int cell = 0; cell < domain.cells(); cell++) {
      if (Double.isNaN(values[cell]) || Math.abs(values[cell]) > Math.abs(values[worst])) {
        worst = cell;
      }
    }
    return worst;
  }

  @Override
  public void accept(Step step) {
    trend = trend.afterJump(step, iterate);
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(trend.toArrays());
  }

  @Override
  public void restore(Snapshot snapshot) {
    trend = Trend.of(snapshot);
    iterate = trend.latest();
    system = null;
  }
}
