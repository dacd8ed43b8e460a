package org.wellspring.physics.transport;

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
import org.wellspring.physics.fluid.Dissolution;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.CellState;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.ExchangeDrive;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Overfill;
import org.wellspring.physics.reservoir.Publication;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.reservoir.Trend;

/**
 * Owns the amount of every component in every cell, and moves them implicitly at the total flux
 * that the pressure gives. Its residual says how far that flux is from fitting the result.
 */
public final class TransportFront implements Teammate {
  /** The share of its pore volume that passes through a mean cell in a step of brisk flow. */
  private static final double BRISK = 0.03;

  /** A cell's tolerance in such a step, as a share of the coupling's. */
  private static final double CELL_SHARE = 0.01;

  /** The most that a prediction may move a component, as a share of the pore volume. */
  private static final double MAX_PREDICTED = 0.1;

  private final Domain domain;
  private final ReservoirState initial;
  private final double ownPores;
  private final Ledger ledger;
  private final Sweeps sweeps;
  private final RsLimits rsLimits;
  private final Publication publication;
  private Peers peers = Peers.NONE;
  private Trend trend;
  private double[] iterate;
  private double[] amounts;
  private double[] acceptedAmounts;
  private Turnover turnover = Turnover.none();
  private Turnover acceptedTurnover = turnover;
  private double volumeResidual;
  private Overfill overfill;
  private double[] meanState;
  private double[] acceptedMeanState;

  /** The transport of one subdomain, given the {@link #meanState} of the whole reservoir. */
  public TransportFront(
      Domain domain, ReservoirState initial, Dissolution dissolution, double[] initialMeanState) {
    publication = Publication.of(domain);
    rsLimits = new RsLimits(initial, dissolution);
    this.domain = domain;
    this.initial = initial;
    ownPores = Arrays.stream(domain.grid().poreVolume(), 0, domain.ownedCells()).sum();
    ledger = new Ledger(domain, initial);
    sweeps = new Sweeps(ledger);
    amounts = initial.amounts();
    acceptedAmounts = amounts;
    iterate = amounts;
    trend = Trend.startingAt(amounts);
    overfill = new Overfill(initial.pressure(), 0, 0);
    ledger.pressure = initial.pressure();
    meanState = initialMeanState;
    acceptedMeanState = meanState;
  }

  /** The field {@link Fields#MEAN_STATE} of a state. */
  public static double[] meanState(ReservoirState state) {
    MeanState mean = new MeanState();
    CellState cursor = state.cursor();
    for (int cell = 0; cell < state.pressure().length; cell++) {
      double pores = state.read(cell, cursor).poreVolume;
      mean.add(
          pores,
          pores * cursor.waterSaturation,
          state.pressure()[cell],
          cursor.flash.rs,
          cursor.flash.rv);
    }
    return mean.field();
  }

  @Override
  public void join(Peers team) {
    peers = team;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(Fields.transportPorts(domain));
    if (domain.hasGas()) {
      ports.add(new Port.Output(Fields.RS_LIMIT, "sm3/sm3", domain.cells()));
    }
    if (domain.subdomain().paired()) {
      ports.add(
          new Port.Input(
              Fields.EXCHANGE_DRIVE, "SI", ExchangeDrive.size(ledger.components, domain.pairs())));
      ports.add(new Port.Output(Fields.EXCHANGE_FLOW, "sm3/s", ledger.components * domain.pairs()));
    }
    ports.addAll(domain.attachments().viscosityPorts(domain.cells()));
    ports.addAll(publication.ports());
    if (ledger.shifts != null) {
      ports.addAll(ledger.shifts.ports());
    }
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    sweeps.order.begin(step.restart());
    double reach = trend.reach(step);
    double[] guess = new double[amounts.length];
    domain.forEachSlabAndHalo(
        slab -> {
          for (int cell = domain.firstCell(slab); cell < domain.endCell(slab); cell++) {
            predict(cell, reach, guess);
          }
        });
    iterate = guess;
    out.put(Fields.ITERATE, guess);

    if (step.index() == 0) {
      publication.write(initial, null, out); // for those that solve beside the flow's first pass
    }
    out.put(Fields.MEAN_STATE, acceptedMeanState);
    if (domain.hasGas()) {
      double[] limits = rsLimits.during(step);
      System.arraycopy(limits, 0, ledger.rsLimit, 0, limits.length);
      out.put(Fields.RS_LIMIT, limits);
    }
    out.put(
        Fields.START_AMOUNTS,
        overfill.startAmounts(step, domain.reservoir(), acceptedAmounts, ledger.rsLimit));
  }

  /** Follows the trend, but not far: a cell that a front has just crossed will not jump again. */
  private void predict(int cell, double reach, double[] guess) {
    double[] latest = trend.latest();
    double[] before = trend.before();
    int first = ledger.components * cell;
    double allowed = MAX_PREDICTED * domain.grid().poreVolume()[cell];
    double own = reach;
    for (int at = first; at < first + ledger.components; at++) {
      // A surface volume of gas says little of its saturation, so gas is held to its own amount.
      double most =
          at - first == Phase.GAS.ordinal() ? allowed + 0.3 * Math.abs(latest[at]) : allowed;
      double change = Math.abs(latest[at] - before[at]);
      own = own * change > most ? most / change : own;
    }
    for (int at = first; at < first + ledger.components; at++) {
      guess[at] = trend.predict(at, own);
    }
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    synchronized (domain.workspace()) {
      return move(step, in, out);
    }
  }

  private Outcome move(Step step, Inputs in, Outputs out) {
    ledger.dt = step.size();
    double cellShare = cellShare(in.get(Fields.TOTAL_FLUX), step.size());
    ledger.tolerance = cellShare * step.tolerance();
    ledger.start = acceptedAmounts;
    ledger.pressure = in.get(Fields.PRESSURE);
    ledger.totalFlux = in.get(Fields.TOTAL_FLUX);
    ledger.viscosities = domain.attachments().viscosities(in);
    if (ledger.pairs.exist()) {
      ledger.pairs.open(
          new ExchangeDrive(ledger.components, in.get(Fields.EXCHANGE_DRIVE)),
          ledger.transmissibility);
    }
    if (!sweeps.solve(iterate, in.collect(Fields.SOURCE_FLOW), peers)) {
      return unbalanced();
    }
    if (ledger.shifts != null) {
      ledger.shifts.measure(step, in);
    }
    if (ledger.flows != null) {
      ledger.flows.measure(ledger.pressure);
    }
    Audit audit = closeBooks(step);
    meanState = audit.mean.field();
    iterate = ledger.iterate;
    out.put(Fields.ITERATE, iterate);
    out.put(Fields.AMOUNTS, amounts);
    out.put(Fields.MEAN_STATE, meanState);
    out.put(Fields.OUTFLOW_CONTENT, ledger.content);
    if (domain.subdomain().paired()) {
      out.put(Fields.EXCHANGE_FLOW, ledger.pairs.gather(ledger.flux, ledger.components));
    }
    publication.write(
        new ReservoirState(domain.reservoir(), ledger.pressure, amounts, ledger.rsLimit),
        ledger.flux,
        out);
    volumeResidual = Overfill.residual(audit.volumeError, audit.misfit / audit.pores);
    double fluxResidual =
        audit.fluxDefect / (audit.fluxSize + cellShare * audit.pores / step.size());
    int worst = fluxResidual > volumeResidual ? audit.largestDefectCell : audit.volumeErrorCell;
    turnover = acceptedTurnover.after(step, audit);
    double error = TimeError.of(step, trend, audit, acceptedTurnover, turnover);
    return new Outcome.Solved(
        Math.max(volumeResidual, fluxResidual), error, domain.grid().labelOfNatural(worst), 0);
  }

  /** A cell's tolerance as a share of the coupling's: less where a step moves little. */
  private double cellShare(double[] totalFlux, double dt) {
    double flow =
        domain.sum(
            domain.subdomain().ownedFaces(),
            (from, to) -> {
              double sum = 0;
              for (int face = from; face < to; face++) {
                sum += Math.abs(totalFlux[face]);
              }
              return sum;
            });
    double[] sums = peers.sum(flow, ownPores);
    return CELL_SHARE * Math.max(1e-3, Math.min(1, sums[0] * dt / (BRISK * sums[1])));
  }

  private Audit closeBooks(Step step) {
    double[] closed = ledger.books;
    Audit[] audits = new Audit[domain.slabs().count()];
    domain.forEachSlab(
        slab -> {
          audits[slab] = new Audit(ledger);
          audits[slab].close(slab, trend, trend.reach(step), initial.amounts());
        });
    int halo = ledger.components * domain.ownedCells();
    System.arraycopy(ledger.iterate, halo, closed, halo, closed.length - halo);
    amounts = closed;
    for (int slab = 1; slab < audits.length; slab++) {
      audits[0].add(audits[slab]);
    }
    return audits[0].overAll(peers);
  }

  private Outcome unbalanced() {
    int worst = 0;
    double largest = 0;
    for (int cell = 0; cell < domain.ownedCells(); cell++) {
      double imbalance = ledger.imbalance(cell);
      if (imbalance > largest) {
        largest = imbalance;
        worst = cell;
      }
    }
    return new Outcome.Failed(
        domain.worstCell(peers, largest, worst),
        "the components do not balance",
        peers.max(largest)[0]);
  }

  @Override
  public void accept(Step step) {
    trend = trend.afterBend(step, iterate);
    sweeps.order.accept();
    acceptedAmounts = amounts;
    acceptedTurnover = turnover;
    overfill = overfill.after(step, ledger.pressure, volumeResidual);
    rsLimits.accept(
        new ReservoirState(domain.reservoir(), ledger.pressure, iterate, ledger.rsLimit));
    acceptedMeanState = meanState;
  }

  @Override
  public Snapshot snapshot() {
    Map<String, double[]> arrays = trend.toArrays();
    arrays.put(Fields.AMOUNTS, acceptedAmounts);
    acceptedTurnover.save(arrays);
    arrays.put(Fields.MEAN_STATE, acceptedMeanState);
    rsLimits.save(arrays);
    overfill.save(arrays);
    sweeps.order.save(arrays);
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    trend = Trend.of(snapshot);
    rsLimits.restore(snapshot);
    sweeps.order.restore(snapshot);
    overfill = Overfill.of(snapshot);
    acceptedTurnover = Turnover.of(snapshot);
    acceptedAmounts = snapshot.get(Fields.AMOUNTS);
    acceptedMeanState = snapshot.get(Fields.MEAN_STATE);
  }
}
