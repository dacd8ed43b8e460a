package org.wellspring.physics.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wellspring.participant.Inputs;
import org.wellspring.participant.Outcome;
import org.wellspring.participant.Outputs;
import org.wellspring.participant.Participant;
import org.wellspring.participant.Port;
import org.wellspring.participant.Snapshot;
import org.wellspring.participant.Step;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Attachments;
import org.wellspring.physics.reservoir.Fields;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.SourceFlow;
import org.wellspring.physics.reservoir.SourceResponse;
import org.wellspring.reservoir.ReservoirPorts;
import org.wellspring.reservoir.SourceRates;

/**
 * Owns one well. It stands in three stages of an iteration: before the pressure it linearises
 * itself, after the pressure it recovers its flows and checks its limits, and after the transport
 * it settles what it produced. Under group control it makes its offer in a stage before those.
 */
public final class WellModel implements Participant {
  /** A missed rate limit shows in the results directly, so it weighs more than other residuals. */
  private static final double RATE_WEIGHT = 2;

  // The rock around a well damps what a change in its own cells does to its rates.
  private static final double ERROR_WEIGHT = 0.5;
  private static final double DEFECT_WEIGHT = 0.1;

  /** A drawdown below this counts as rest, in Pa. */
  private static final double REST = 100;

  private final Reservoir reservoir;
  private final Attachments attachments;
  private final boolean publishes;
  private final Well well;
  private final int components;
  private final int[] cells;
  private final String label;
  private final Closures closures;
  private final Consumer<Closure> onClosure;
  private final @Nullable GroupLink link;

  private WellHistory history = WellHistory.START;
  private WellHistory pending = WellHistory.START;
  private Arrears arrears = Arrears.NONE;
  private Arrears pendingArrears = Arrears.NONE;

  // The attempt in hand; no sandface means that the well is shut.
  private @Nullable Sandface sandface;
  private @Nullable Linearisation lines;
  private List<Limit> limits = List.of();
  private SourceFlow flow;
  private double producedShare;
  private boolean blocked;

  /** Once a limit of zero binds it holds, or the well would flutter at the edge of mobility. */
  private boolean halted;

  private List<Closure> closing = List.of();

  /** A well of a case with or without group control, which tells a listener what it closes. */
  public WellModel(
      Reservoir reservoir,
      Attachments attachments,
      Well well,
      boolean grouped,
      Consumer<Closure> onClosure) {
    this.attachments = attachments;
    publishes = attachments.read().contains(ReservoirPorts.SOURCES.name());
    this.onClosure = onClosure;
    this.reservoir = reservoir;
    this.well = well;
    components = reservoir.fluid().components();
    cells = well.cells();
    label = "well " + well.name();
    closures = new Closures(cells);
    link = grouped ? new GroupLink(well.name(), reservoir.gravity()) : null;
    flow = noFlow();
  }

  private SourceFlow noFlow() {
    return new SourceFlow(components, new double[SourceFlow.size(components, cells.length)]);
  }

  @Override
  public List<Port> ports() {
    int size = reservoir.grid().cellCount();
    List<Port> ports =
        new ArrayList<>(
            List.of(
                new Port.Sample(Fields.PRESSURE, "Pa", size, 1, cells),
                new Port.Sample(Fields.ITERATE, "sm3", components * size, components, cells),
                new Port.Sample(
                    Fields.OUTFLOW_CONTENT, "sm3/m3", components * size, components, cells),
                new Port.Input(Fields.MEAN_STATE, "SI", 3),
                new Port.Contribution(
                    Fields.SOURCE_RESPONSE,
                    "SI",
                    SourceResponse.size(components, cells.length),
                    cells),
                new Port.Contribution(
                    Fields.SOURCE_FLOW, "SI", SourceFlow.size(components, cells.length), cells),
                new Port.Output(WellReport.fieldOf(well.name()), "SI", WellReport.SIZE)));
    if (reservoir.fluid().has(Phase.GAS)) {
      ports.add(new Port.Sample(Fields.RS_LIMIT, "sm3/sm3", size, 1, cells));
    }
    if (link != null) {
      ports.addAll(link.ports());
    }
    ports.addAll(attachments.viscosityPorts(size, cells));
    if (publishes) {
      ports.add(
          new Port.Contribution(
              ReservoirPorts.SOURCES.name(),
              ReservoirPorts.SOURCES.unit(),
              SourceRates.WIDTH * cells.length,
              cells));
    }
    return ports;
  }

  @Override
  public void begin(Step step, Outputs out) {
    WellSetting setting = well.settingAt(step.start()).map(closures::applyTo).orElse(null);
    boolean shut = setting == null || setting.status() == WellSetting.Status.SHUT;
    sandface =
        setting == null || shut ? null : new Sandface(reservoir, attachments, setting, cells);
    if (publishes && (shut || step.index() == 0)) {
      out.put(ReservoirPorts.SOURCES.name(), new double[SourceRates.WIDTH * cells.length]);
    }
    lines = null;
    closing = List.of();
    pendingArrears = Arrears.NONE;
    blocked = history.blocked() && !step.restart();
    halted =
        history.report().mode() == WellReport.Mode.STOPPED && !history.blocked() && !step.restart();
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    Sandface face = sandface;
    int pass = link == null ? step.pass() : step.pass() - 1;
    if (link != null && pass < 0) {
      link.offer(face, step, in, out);
      return Outcome.solved();
    }
    if (face == null) {
      return pass == 0 ? stayShut(step, out) : Outcome.solved();
    }
    if (pass == 0) {
      return linearise(face, step, in, out);
    }
    Linearisation current = Objects.requireNonNull(lines);
    return pass == 1
        ? recover(face, current, step, in, out)
        : settle(face, current, closures.asFelt(step), in, out);
  }

  private Outcome stayShut(Step step, Outputs out) {
    pending = history.afterShut(closures.asFelt(step));
    out.put(Fields.SOURCE_RESPONSE, new double[SourceResponse.size(components, cells.length)]);
    out.put(Fields.SOURCE_FLOW, noFlow().values());
    out.put(WellReport.fieldOf(well.name()), pending.report().toField());
    return Outcome.solved();
  }

  private Outcome linearise(Sandface face, Step step, Inputs in, Outputs out) {
    face.loadPressure(in.get(Fields.PRESSURE));
    face.loadAmounts(in);
    limits =
        link == null
            ? arrears.adjust(Limit.of(face, in.get(Fields.MEAN_STATE)), step)
            : link.limits(face, in);
    if (halted && face.setting.control().rateLimits().containsValue(0.0)) {
      limits = List.of(Limit.stopped(face));
    }
    // The head is weighed once an attempt, at the predicted state: letting it follow the iterate
    // makes heavy and light columns alternate in a well that barely flows.
    Wellbore bore = new Wellbore(face, reservoir.gravity());
    OperatingPoint point =
        lines == null ? bore.solveWithHead(limits, blocked) : bore.solve(limits, blocked);
    blocked &= point.reversed();
    halted = point.halted();
    lines = new Linearisation(face, point);
    SourceResponse response =
        new SourceResponse(components, new double[SourceResponse.size(components, cells.length)]);
    lines.write(response);
    out.put(Fields.SOURCE_RESPONSE, response.values());
    return Outcome.solved();
  }

  private Outcome recover(Sandface face, Linearisation current, Step step, Inputs in, Outputs out) {
    face.loadPressure(in.get(Fields.PRESSURE));
    current.recover();
    WellReport.Mode mode = current.point.mode();
    if (mode == WellReport.Mode.PRESSURE && (face.injects() ? 1 : -1) * current.netInflow() > 0) {
      blocked = true;
      return new Outcome.Switched(label, "it cannot flow at its pressure limit", 1);
    }
    OperatingPoint wanted = OperatingPoint.of(face, limits, blocked);
    double largest = REST;
    for (double drawdown : current.drawdown) {
      largest = Math.max(largest, Math.abs(drawdown));
    }
    double residual = RATE_WEIGHT * Math.abs(wanted.pressure() - current.pressure) / largest;
    if (wanted.mode() != mode && residual > step.tolerance()) {
      halted = wanted.halted();
      return new Outcome.Switched(
          label, "its control changes from " + mode + " to " + wanted.mode(), residual);
    }
    if (mode == WellReport.Mode.STOPPED && !face.setting.crossFlow()) {
      current.pressure = wanted.pressure();
    }
    flow = noFlow();
    producedShare = current.write(flow);
    out.put(Fields.SOURCE_FLOW, flow.values());
    return Outcome.solved();
  }

  private Outcome settle(Sandface face, Linearisation current, Step step, Inputs in, Outputs out) {
    WellReport.Mode mode = current.point.mode();
    Yield flows = new Yield(face, flow, producedShare, in);
    if (producedShare > 0) {
      flows.compare(limits, mode, arrears.factor(mode, step));
    }
    // Groups add up their wells' rates as they stand, so those keep no arrears and miss by less.
    pendingArrears =
        link == null ? arrears.after(step, current.point.limit(), flows.production) : Arrears.NONE;
    double missed =
        Math.max((link == null ? 1 : RATE_WEIGHT) * flows.missed, RATE_WEIGHT * flows.exceeded);
    if (publishes) {
      out.put(ReservoirPorts.SOURCES.name(), flow.rates(in.get(Fields.OUTFLOW_CONTENT)));
    }
    double defect = inflowDefect(face, current, in);
    pending =
        history.after(
            step, mode, settledPressure(face, current), flows, face.efficiency(), blocked);
    out.put(WellReport.fieldOf(well.name()), pending.report().toField());
    double rest = REST * Arrays.stream(face.conductance).sum();
    double error = ERROR_WEIGHT * history.errorEstimate(step, pending, face.volumeFactor, rest);
    closing = List.of();
    // A well that is asked for no flow has not failed to pay.
    if (EconomicReview.concerns(face.setting) && (mode != WellReport.Mode.STOPPED || blocked)) {
      EconomicReview review = new EconomicReview(face.setting, pending.report().productionRates());
      closing = review.closures(step.end(), flows.drawn);
      if (history.rates().reach(step) > 0) {
        error = Math.max(error, review.errorEstimate(step, history.report().productionRates()));
      }
    }
    if (link != null) {
      link.settle(in);
    }
    return new Outcome.Solved(Math.max(missed, DEFECT_WEIGHT * defect), error, label, 0);
  }

  /** At a given rate the cells' pressures hardly move, so the new mobilities improve the well's. */
  private double settledPressure(Sandface face, Linearisation current) {
    if (current.point.mode() == WellReport.Mode.PRESSURE
        || current.point.mode() == WellReport.Mode.STOPPED) {
      return current.pressure;
    }
    return new Wellbore(face, reservoir.gravity()).solve(limits, false).pressure();
  }

  /** How far the flows that the well passed on are from those at the cells' new mobilities. */
  private static double inflowDefect(Sandface face, Linearisation current, Inputs in) {
    double[] used = face.conductance.clone();
    face.loadAmounts(in);
    boolean closed = current.point.mode() == WellReport.Mode.STOPPED && !face.setting.crossFlow();
    double defect = 0;
    double size = Double.MIN_NORMAL;
    for (int j = 0; j < face.count && !closed; j++) {
      double passed = used[j] * current.drawdown[j];
      defect += Math.abs(face.conductance[j] * face.allowedDrawdown(j, current.pressure) - passed);
      size += Math.abs(passed) + REST * face.conductance[j];
    }
    return defect / size;
  }

  @Override
  public void accept(Step step) {
    history = pending;
    arrears = pendingArrears;
    for (Closure closure : closing) {
      closures.add(closure, Objects.requireNonNull(sandface).setting.economics());
      onClosure.accept(closure);
    }
    if (link != null) {
      link.accept();
    }
  }

  @Override
  public Snapshot snapshot() {
    Map<String, double[]> arrays = history.toArrays();
    closures.save(arrays);
    arrears.save(arrays);
    if (link != null) {
      link.save(arrays);
    }
    return new Snapshot(arrays);
  }

  @Override
  public void restore(Snapshot snapshot) {
    history = WellHistory.of(snapshot);
    pending = history;
    closures.restore(snapshot);
    arrears = Arrears.of(snapshot);
    if (link != null) {
      link.restore(snapshot);
    }
  }
}
