package org.wellspring.physics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wellspring.coupling.team.Peers;
import org.wellspring.coupling.team.Teammate;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.grid.Multipoint;
import org.wellspring.physics.linear.Convergence;
import org.wellspring.physics.linear.MultigridSolver;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.ExchangeResponse;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Trend;
import org.wellspring.physics.reservoir.ViscosityFactors;

/**
 * Owns the pressure. Each solve is one Newton step on the volume balance, with the responses of the
 * sources in its matrix; it hands on the new pressure and the total flux.
 */
public final class PressureField implements Teammate {
  private static final double BAR = 1e5;

  /** A linear solve may stop at this share of its first residual... */
  private static final double LINEAR_REDUCTION = 3e-3;

  /** ...or at this share of the coupling tolerance times the sources' rates. */
  private static final double LINEAR_SHARE = 0.1;

  /**
   * What it leaves in one cell over a step may be this many times the coupling tolerance, as a
   * share of the cell's pores. More comes back as a volume error, and costs a whole coupling
   * iteration.
   */
  private static final double CELL_RESIDUAL = 2;

  /** That share shrinks by this with each iteration, lest it be what keeps them from ending. */
  private static final double TIGHTENING = 0.7;

  /** The most that a step's first solve keeps of its residual, however small that is. */
  private static final double DAMPING = 0.25;

  private final Domain domain;
  private final double[] initial;
  private final double ownPores;
  private final double poreVolumeSquares;
  private final LinearSystem system;
  private Peers peers = Peers.NONE;
  private Trend trend;
  private double[] iterate;

  public PressureField(Domain domain, double[] initialPressure) {
    this.domain = domain;
    initial = initialPressure;
    trend = Trend.startingAt(initialPressure);
    iterate = initialPressure;
    system = new LinearSystem(domain);
    double[] pores = domain.grid().poreVolume();
    double squares = 0;
    for (int cell = 0; cell < domain.ownedCells(); cell++) {
      squares += pores[cell] * pores[cell];
    }
    poreVolumeSquares = squares;
    ownPores = Arrays.stream(pores, 0, domain.ownedCells()).sum();
  }

  @Override
  public void join(Peers team) {
    peers = team;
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
    if (domain.subdomain().paired()) {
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
    domain.share(
        guess.length,
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            guess[cell] = bounded(latest[cell], trend.predict(cell, reach));
          }
        });
    iterate = guess;
    out.put(Fields.PRESSURE, guess);
    for (Multipoint.Side side : domain.grid().multipoint().sides()) {
      out.put(Fields.OUTER_SHIFT + side.name(), new double[side.cells().length]);
    }
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    synchronized (domain.workspace()) {
      return newtonStep(step, in, out);
    }
  }

  private Outcome newtonStep(Step step, Inputs in, Outputs out) {
    List<Inputs.Part> sources = in.collect(Fields.SOURCE_RESPONSE);
    iterate = in.get(Fields.PRESSURE); // its own last value, or the accelerator's
    LinearSystem.Parts linear = system.fitted(step.start(), sources);
    PressureEquation equation = linear.equation();
    ViscosityFactors viscosities = domain.attachments().viscosities(in);
    int invalid = viscosities.firstInvalid();
    if (!domain.attachments().scaled().isEmpty() && peers.any(invalid >= 0)) {
      system.solver(peers, peers.any(system.isOutdated()));
      String cell = domain.worstCell(peers, invalid >= 0 ? 1 : 0, Math.max(invalid, 0));
      return new Outcome.Failed(cell, "a viscosity factor is not a positive number", 1);
    }
    assemble(step, in, sources, equation, viscosities);
    double[] change = linear.change();
    Convergence convergence = solveLinear(step, linear);
    if (!convergence.converged()) {
      return new Outcome.Failed(
          largest(equation.rhs),
          "the pressure equation has no solution that the linear solver can find",
          convergence.residualNorm());
    }

    double[] next = new double[iterate.length];
    double cut = domain.sum(next.length, (from, to) -> advance(change, next, from, to));
    iterate = next;
    out.put(Fields.PRESSURE, next);
    double reach = trend.reach(step);
    double[] sums =
        peers.sum(
            cut,
            domain.sum(domain.ownedCells(), (from, to) -> miss(reach, from, to)),
            domain.sum(domain.ownedCells(), this::moved));
    if (sums[0] > 0) {
      int worst = largestOwn(change);
      double move = peers.max(Math.abs(change[worst]) / (Math.abs(next[worst]) + BAR))[0];
      return new Outcome.Switched(
          largest(change), "the pressure moves too far for one linearisation", move);
    }
    out.put(Fields.TOTAL_FLUX, equation.totalFlux(change));
    if (equation.multipoint != null) {
      equation.multipoint.writeBoundaries(out);
    }
    double error = trend.errorShare(step) * sums[1] / sums[2];
    return new Outcome.Solved(0, error, "", peers.rank() == 0 ? convergence.iterations() : 0);
  }

  private void assemble(
      Step step,
      Inputs in,
      List<Inputs.Part> sources,
      PressureEquation equation,
      ViscosityFactors viscosities) {
    MultipointTerms multipoint = equation.multipoint;
    if (multipoint != null) {
      multipoint.readBoundaries(in);
    }
    equation.assemble(step, domain.iterate(in), viscosities, in.get(Fields.START_AMOUNTS), sources);
    if (multipoint != null) {
      multipoint.complete(equation.rhs);
    }
    if (domain.pairs() > 0) {
      equation.addExchange(
          new ExchangeResponse(domain.components(), in.get(Fields.EXCHANGE_RESPONSE)));
    }
  }

  /** Finds the change in pressure. It counts as converged once the coupling can do with it. */
  private Convergence solveLinear(Step step, LinearSystem.Parts linear) {
    PressureEquation equation = linear.equation();
    OwnedRows rows = linear.rows();
    equation.matrixRows.reduce(equation.rhs, linear.change());
    boolean guessed = domain.subdomain().paired();
    if (guessed) {
      domain.subdomain().halo().exchange(peers, linear.change());
    }
    rows.load();
    double[] sums =
        peers.sum(
            domain.sum(rows.rhs.length, (from, to) -> rows.residualSquares(guessed, from, to)),
            equation.sourceSquares(),
            equation.anchoring(),
            poreVolumeSquares,
            system.isOutdated() ? 1 : 0,
            ownPores,
            equation.sourceNet());
    double start = Math.sqrt(sums[0]);
    double sourceNorm = Math.sqrt(sums[1]);
    double anchoring = sums[2];
    double roundOff = 1e-15 * Math.sqrt(sums[3]) / step.size();
    double rigid = PressureEquation.MIN_COMPRESSIBILITY * sums[5] / step.size();
    if (anchoring < 2 * rigid && Math.abs(sums[6]) <= 1e-9 * sourceNorm + roundOff) {
      rows.dropNetMisfit(peers);
    }
    double share = LINEAR_SHARE * StrictMath.pow(TIGHTENING, Math.min(step.iteration(), 16));
    double enough =
        Math.max(LINEAR_REDUCTION * start, share * step.tolerance() * sourceNorm) + roundOff;
    // Where little holds the pressure level, a small residual moves it far: solve tighter.
    double level = Math.max(step.tolerance() * anchoring * BAR, 1e-9 * start) + roundOff;
    // The next prediction triples the error that this one keeps. Left to grow, that would pass for
    // the error of the time step.
    double damped = step.iteration() == 0 ? Math.max(DAMPING * start, 1e-2 * enough) : enough;
    var perCell =
        new MultigridSolver.CellBound(
            domain.grid().poreVolume(), CELL_RESIDUAL * step.tolerance() / step.size());
    Convergence reached =
        system
            .solver(peers, sums[4] > 0)
            .solve(rows.rhs, rows.change, 0, Math.min(Math.min(enough, damped), level), perCell);
    rows.store();
    equation.matrixRows.recover(linear.change());
    return new Convergence(
        reached.residualNorm() <= enough, reached.iterations(), reached.residualNorm());
  }

  /**
   * The solver of the latest solve, for benchmarks. Its matrix lasts until the transport solves.
   */
  public MultigridSolver solver() {
    return system.latestSolver();
  }

  /** Adds the change to some cells' pressures, and counts those that are cut short. */
  private int advance(double[] change, double[] next, int from, int to) {
    int cut = 0;
    for (int cell = from; cell < to; cell++) {
      double proposed = iterate[cell] + change[cell];
      next[cell] = bounded(iterate[cell], proposed);
      cut += next[cell] == proposed ? 0 : 1;
    }
    return cut;
  }

  /** Keeps a pressure where the fluid tables mean something, until the wells find their limits. */
  private double bounded(double from, double to) {
    double size = Math.abs(from);
    double lowest = domain.hasGas() ? 0.3 * from : from - 0.7 * size - 10 * BAR;
    double highest = from + 2 * size + 100 * BAR;
    return to < lowest ? lowest : to > highest ? highest : to;
  }

  /** The miss of the prediction, summed over the pore volume. */
  private double miss(double reach, int from, int to) {
    double[] pores = domain.grid().poreVolume();
    double sum = 0;
    for (int cell = from; cell < to; cell++) {
      sum += pores[cell] * Math.abs(iterate[cell] - trend.predict(cell, reach));
    }
    return sum;
  }

  /** The same for the change since the start. */
  private double moved(int from, int to) {
    double[] pores = domain.grid().poreVolume();
    double sum = 0;
    for (int cell = from; cell < to; cell++) {
      sum +=
          pores[cell]
              * (Math.abs(iterate[cell] - initial[cell]) + 1e-3 * Math.abs(initial[cell]) + 1);
    }
    return sum;
  }

  private String largest(double[] values) {
    int worst = largestOwn(values);
    return domain.worstCell(peers, Math.abs(values[worst]), worst);
  }

  private int largestOwn(double[] values) {
    int worst = 0;
    for (int cell = 0; cell < domain.ownedCells(); cell++) {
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
    Map<String, double[]> arrays = trend.toArrays();
    system.save(arrays);
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    trend = Trend.of(snapshot);
    iterate = trend.latest();
    system.restore(snapshot);
  }
}
