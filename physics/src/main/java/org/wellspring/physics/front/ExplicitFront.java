package org.wellspring.physics.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.reservoir.Domain;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Overfill;
import org.wellspring.physics.reservoir.Publication;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.transport.TransportFront;

/**
 * Owns the amounts of oil and water, and moves them by an explicit scheme. The pressure keeps the
 * mobilities of the step's start, so the iteration need not wait for a front to stand still; their
 * change limits the step. Only the cells that wells draw from show their mean over it.
 */
public final class ExplicitFront implements Participant {
  private static final String MEMORY = "scheme/";
  private static final int BISECTIONS = 40;

  /** A flood is repeated so often until its cross-flow is within this share of the tolerance. */
  private static final int REPEATS = 5;

  private static final double CROSS_FLOW_SHARE = 0.1;

  private final Domain domain;
  private final ReservoirState initial;
  private final ExplicitScheme scheme;
  private final ExplicitScheme.Mover mover;
  private final Publication publication;
  private final CurveShapes shapes;
  private final DarcyCheck darcy;

  private State accepted;
  private State solved;

  /** Each cell's fluid volume over its pores, less one, in the last iteration of the attempt. */
  private double[] misfit = {};

  private record State(
      double[] amounts, Overfill overfill, Lag lag, Map<String, double[]> memory) {}

  /** A flood at its end, what its sources drew, and what {@link Flood#close} returned. */
  private record Moved(Flood flood, double[] content, double late) {}

  public ExplicitFront(Domain domain, ReservoirState initial, ExplicitScheme scheme) {
    this.domain = domain;
    this.initial = initial;
    this.scheme = scheme;
    mover = scheme.mover(domain);
    publication = Publication.of(domain);
    shapes = new CurveShapes(initial);
    darcy = new DarcyCheck(domain);
    accepted =
        new State(initial.amounts(), new Overfill(initial.pressure(), 0, 0), Lag.NONE, Map.of());
    solved = accepted;
  }

  @Override
  public List<Port> ports() {
    List<Port> ports = new ArrayList<>(Fields.transportPorts(domain));
    ports.addAll(domain.attachments().viscosityPorts(domain.cells()));
    ports.addAll(publication.ports());
    ports.addAll(darcy.ports());
    ports.addAll(scheme.ports());
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    misfit = new double[domain.cells()];
    out.put(Fields.ITERATE, accepted.amounts);
    out.put(
        Fields.START_AMOUNTS,
        accepted.overfill.startAmounts(step, domain.reservoir(), accepted.amounts, new double[0]));
    out.put(
        Fields.MEAN_STATE,
        TransportFront.meanState(state(accepted.overfill.pressure(), accepted.amounts)));
    if (step.index() == 0) {
      publication.write(initial, null, out);
    }
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    double[] pressure = in.get(Fields.PRESSURE);
    ReservoirState start = state(pressure, accepted.amounts);
    Supplier<Flood> floods =
        () -> new Flood(domain, step.size(), start, in, accepted.memory, shapes);
    Flood gauge = floods.get();
    double[] before = gauge.saturation.clone();
    Moved moved;
    try {
      moved = move(scheme.samples() ? floods.get() : gauge, out);
      for (int repeat = 0;
          repeat < REPEATS
              && scheme.conserves()
              && moved.late > CROSS_FLOW_SHARE * step.tolerance();
          repeat++) {
        Flood again = floods.get();
        again.feed(moved.content);
        moved = move(again, out);
      }
      if (scheme.samples()) {
        new ExplicitUpwind(1).advance(gauge);
      }
    } catch (Stability.TooLong e) {
      return new Outcome.Failed("the fastest cell", String.valueOf(e.getMessage()), 1);
    }
    Flood flood = moved.flood;
    double[] content = moved.content;
    for (int cell = 0; cell < before.length && !scheme.conserves(); cell++) {
      flood.fill(cell, flood.saturation[cell], flood.amounts);
    }
    ReservoirState end = state(pressure, flood.amounts);
    double[] iterate = iterate(flood, before, content);
    out.put(Fields.ITERATE, iterate);
    out.put(Fields.AMOUNTS, flood.amounts);
    out.put(Fields.OUTFLOW_CONTENT, content);
    out.put(Fields.MEAN_STATE, TransportFront.meanState(end));
    Arrays.setAll(flood.passed, at -> flood.passed[at] / step.size());
    publication.write(end, flood.passed, out);
    double error = accepted.lag.error(step, scheme.samples() ? gauge : flood, before);
    Outcome.Solved outcome = judge(flood, error);
    solved =
        new State(
            flood.amounts,
            accepted.overfill.after(step, pressure, outcome.residual()),
            new Lag(flood.totalFlux, step.size()),
            flood.memory);
    double gap = darcy.residual(step, in, state(pressure, iterate));
    double residual =
        Math.max(outcome.residual(), Math.max(gap, scheme.conserves() ? moved.late : 0));
    return new Outcome.Solved(residual, error, outcome.location(), 0);
  }

  private Moved move(Flood flood, Outputs out) {
    mover.advance(flood, out);
    double[] content = flood.drawnContent();
    return new Moved(flood, content, flood.close(content));
  }

  private ReservoirState state(double[] pressure, double[] amounts) {
    return new ReservoirState(domain.reservoir(), pressure, amounts);
  }

  /** The start's amounts; where a source draws, those at which it would get what it got. */
  private double[] iterate(Flood flood, double[] before, double[] content) {
    double[] iterate = accepted.amounts.clone();
    TwoPhase phases = flood.phases();
    for (int cell : flood.sourceCells) {
      double water = content[2 * cell] / flood.shrinkage[2 * cell];
      double share = water / (water + content[2 * cell + 1] / flood.shrinkage[2 * cell + 1]);
      double miss = share - phases.at(cell, before[cell]).fraction();
      if (flood.draw[cell] > 0 && Math.abs(miss) > 1e-12) {
        double near = before[cell];
        double far = miss > 0 ? 1 : 0;
        for (int i = 0; i < BISECTIONS; i++) {
          double middle = 0.5 * (near + far);
          boolean falls = (share - phases.at(cell, middle).fraction()) * miss > 0;
          near = falls ? middle : near;
          far = falls ? far : middle;
        }
        flood.fill(cell, near, iterate);
      }
    }
    return iterate;
  }

  /**
   * Held mobilities leave a trace of misfit between fluids and pores, which the next step drives
   * out. So the residual is how much the misfit still changes.
   */
  private Outcome.Solved judge(Flood flood, double error) {
    int worst = 0;
    double largest = 0;
    double sum = 0;
    double pores = 0;
    for (int cell = 0; cell < misfit.length; cell++) {
      double now = flood.volume(cell) / flood.poreVolume[cell] - 1;
      double change = Math.min(Math.abs(now), Math.abs(now - misfit[cell]));
      misfit[cell] = now;
      worst = change > largest ? cell : worst;
      largest = Math.max(largest, change);
      sum += change * flood.poreVolume[cell];
      pores += flood.poreVolume[cell];
    }
    double residual = Overfill.residual(largest, sum / pores);
    return new Outcome.Solved(residual, error, domain.grid().label(worst), 0);
  }

  @Override
  public void accept(Step step) {
    accepted = solved;
  }

  @Override
  public Snapshot snapshot() {
    Map<String, double[]> arrays = new TreeMap<>();
    arrays.put(Fields.AMOUNTS, accepted.amounts);
    accepted.overfill.save(arrays);
    accepted.lag.save(arrays);
    accepted.memory.forEach((name, values) -> arrays.put(MEMORY + name, values));
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    Map<String, double[]> memory = new TreeMap<>();
    snapshot
        .arrays()
        .forEach(
            (name, values) -> {
              if (name.startsWith(MEMORY)) {
                memory.put(name.substring(MEMORY.length()), values);
              }
            });
    accepted =
        new State(snapshot.get(Fields.AMOUNTS), Overfill.of(snapshot), Lag.of(snapshot), memory);
    solved = accepted;
  }
}
