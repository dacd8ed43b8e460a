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

  /** It does not damp an error in the losses of pipes and tubing. */
  private static final double LOSS_WEIGHT = 0.5;

  /** A drawdown below this counts as rest, in Pa. */
  private static final double REST = 100;

  private final Reservoir reservoir;
  private final Attachments attachments;
  private final boolean publishes;
  private final Well well;
  private final int components;
  private final Entries entries;
  private final int[] cells;
  private final String label;
  private final Closures closures;
  private final Consumer<Closure> onClosure;
  private final @Nullable GroupLink link;

  private WellHistory history = WellHistory.START;
  private WellHistory pending = WellHistory.START;
  private Arrears arrears = Arrears.NONE;
  private Arrears pendingArrears = Arrears.NONE;

  private SegmentFill fill = SegmentFill.NONE;
  private SegmentFill pendingFill = SegmentFill.NONE;

  // The attempt in hand; no interior means that the well is shut.
  private @Nullable Interior interior;
  private @Nullable Linearisation lines;
  private List<Limit> limits = List.of();
  private SourceFlow flow;
  private double[] left = new double[3];
  private boolean blocked;

  /** Once a limit of zero or its tubing stops it that holds, or it would flutter on the edge. */
  private boolean halted;

  /** Whether it is a producer with a tubing-head limit that nothing else could halt. */
  private boolean lifting;

  private List<Closure> closing = List.of();

  private record Interior(Sandface face, Bore bore) {}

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
    entries = Entries.of(well);
    cells = entries.cells();
    label = "well " + well.name();
    closures = new Closures(cells);
    link = grouped ? new GroupLink(well.name()) : null;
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
                new Port.Contribution(Fields.SOURCE_RESPONSE, "SI", Port.ANY_SIZE, cells),
                new Port.Contribution(
                    Fields.SOURCE_FLOW, "SI", SourceFlow.size(components, cells.length), cells),
                new Port.Output(WellReport.fieldOf(well.name()), "SI", WellReport.SIZE),
                new Port.Output(WellProfile.fieldOf(well.name()), "SI", Port.ANY_SIZE)));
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
    interior = setting == null || shut ? null : interior(setting, step);
    pendingFill = SegmentFill.NONE;
    if (publishes && (shut || step.index() == 0)) {
      out.put(ReservoirPorts.SOURCES.name(), new double[SourceRates.WIDTH * cells.length]);
    }
    lines = null;
    closing = List.of();
    pendingArrears = Arrears.NONE;
    blocked = history.blocked() && !step.restart();
    halted =
        history.report().mode() == WellReport.Mode.STOPPED
            && !history.blocked()
            && !step.restart()
            && setting != null
            && setting.control().rateLimits().containsValue(0.0);
  }

  private Interior interior(WellSetting setting, Step step) {
    Sandface face = new Sandface(reservoir, attachments, setting, entries);
    return new Interior(
        face,
        setting.segments().exist()
            ? new SegmentedBore(face, reservoir.gravity(), step.size(), fill)
            : new Wellbore(face, reservoir.gravity()));
  }

  @Override
  public Outcome solve(Step step, Inputs in, Outputs out) {
    int pass = link == null ? step.pass() : step.pass() - 1;
    if (interior == null) {
      if (link != null && pass < 0) {
        link.offerNothing(out);
      }
      return pass == 0 ? stayShut(step, out) : Outcome.solved();
    }
    Sandface face = interior.face;
    Bore bore = interior.bore;
    if (link != null && pass < 0) {
      link.offer(face, bore, step, in, out);
      return Outcome.solved();
    }
    if (pass == 1) {
      return recover(face, Objects.requireNonNull(lines), step, in, out);
    }
    Outcome outcome =
        pass == 0
            ? linearise(face, bore, step, in, out)
            : settle(face, bore, Objects.requireNonNull(lines), closures.asFelt(step), in, out);
    return bore instanceof SegmentedBore segments && !segments.converged()
        ? new Outcome.Failed(label, "the flow in its segments does not converge", 1)
        : outcome;
  }

  private Outcome stayShut(Step step, Outputs out) {
    pending = history.afterShut(closures.asFelt(step));
    out.put(Fields.SOURCE_RESPONSE, entries.blank(components, 1).values());
    out.put(Fields.SOURCE_FLOW, noFlow().values());
    out.put(WellProfile.fieldOf(well.name()), WellProfile.NONE.toField());
    out.put(WellReport.fieldOf(well.name()), pending.report().toField());
    return Outcome.solved();
  }

  private Outcome linearise(Sandface face, Bore bore, Step step, Inputs in, Outputs out) {
    face.loadPressure(in.get(Fields.PRESSURE));
    face.loadAmounts(in);
    limits =
        link == null
            ? arrears.adjust(Limit.of(face, in.get(Fields.MEAN_STATE)), step)
            : link.limits(face, in);
    lifting =
        !face.injects()
            && TubingLimit.of(face) != null
            && face.setting.status() == WellSetting.Status.OPEN
            && limits.stream().noneMatch(limit -> limit.rate() == 0);
    if (halted && (lifting || face.setting.control().rateLimits().containsValue(0.0))) {
      limits = List.of(Limit.stopped(face));
    }
    // The head is weighed once an attempt, at the predicted state: letting it follow the iterate
    // makes heavy and light columns alternate in a well that barely flows.
    OperatingPoint point =
        lines == null ? bore.solveWithHead(limits, blocked) : bore.solve(limits, blocked);
    blocked &= point.reversed();
    halted = point.halted();
    lines = new Linearisation(face, bore, point);
    out.put(Fields.SOURCE_RESPONSE, lines.response(entries, components).values());
    return Outcome.solved();
  }

  private Outcome recover(Sandface face, Linearisation current, Step step, Inputs in, Outputs out) {
    face.loadPressure(in.get(Fields.PRESSURE));
    current.recover();
    WellReport.Mode mode = current.point.mode();
    if (current.point.limit() == null && (face.injects() ? 1 : -1) * current.netInflow() > 0) {
      blocked = true;
      return new Outcome.Switched(label, "it cannot flow at its pressure limit", 1);
    }
    OperatingPoint wanted = OperatingPoint.of(face, limits, blocked);
    double largest = REST;
    for (double drawdown : current.drawdown) {
      largest = Math.max(largest, Math.abs(drawdown));
    }
    double residual = RATE_WEIGHT * Math.abs(wanted.pressure() - current.pressure) / largest;
    // Fixed heads cannot prove that a segmented well is dead; its next solve will tell.
    boolean doubtful = wanted.halted() && face.setting.segments().exist();
    if (wanted.mode() != mode && residual > step.tolerance() && !doubtful) {
      halted = wanted.halted();
      return new Outcome.Switched(
          label, "its control changes from " + mode + " to " + wanted.mode(), residual);
    }
    if (current.point.isSealed(face)) {
      current.pressure = wanted.pressure();
    }
    flow = noFlow();
    left = current.write(flow);
    out.put(Fields.SOURCE_FLOW, flow.values());
    return Outcome.solved();
  }

  private Outcome settle(
      Sandface face, Bore bore, Linearisation current, Step step, Inputs in, Outputs out) {
    WellReport.Mode mode = current.point.mode();
    double[] passed = new double[face.count];
    Arrays.setAll(passed, j -> face.conductance[j] * current.drawdown[j]);
    face.loadAmounts(in);
    boolean curved = face.setting.segments().exist() || mode == WellReport.Mode.TUBING;
    double pressure = settledPressure(bore, current, curved);
    double defect =
        current.point.isSealed(face)
            ? 0
            : curved
                ? LOSS_WEIGHT * inflowDefect(face, passed, pressure)
                : DEFECT_WEIGHT * inflowDefect(face, passed, current.pressure);
    Yield flows = new Yield(face, flow, left, mode == WellReport.Mode.STOPPED, in);
    if (flows.produces()) {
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
    pending =
        history.after(
            step,
            mode,
            mode == WellReport.Mode.PRESSURE ? current.pressure : pressure,
            flows,
            face,
            blocked);
    pendingFill = bore instanceof SegmentedBore segments ? segments.fill() : SegmentFill.NONE;
    List<Completion> scheduled = well.settingAt(step.start()).orElseThrow().completions();
    out.put(
        WellProfile.fieldOf(well.name()),
        Profiles.of(face, scheduled, pressure, flows.exchanged, pendingFill).toField());
    out.put(WellReport.fieldOf(well.name()), pending.report().toField());
    double rest = REST * Arrays.stream(face.conductance).sum();
    double error = ERROR_WEIGHT * history.errorEstimate(step, pending, face.volumeFactor, rest);
    closing = List.of();
    if (lifting && current.point.halted()) {
      closing =
          List.of(
              new Closure(
                  step.end(), Closure.WHOLE_WELL, "it cannot lift its fluid to the tubing head"));
      if (history.report().productionRates()[WellReport.RESERVOIR] > 0) {
        error = Math.max(error, TubingLimit.errorOfDying(step));
      }
    }
    // A well that is asked for no flow has not failed to pay.
    if (EconomicReview.concerns(face.setting) && (mode != WellReport.Mode.STOPPED || blocked)) {
      EconomicReview review =
          new EconomicReview(face.settingByPiece(), pending.report().productionRates());
      closing = review.closures(step.end(), face.byPiece(flows.drawn));
      if (history.rates().reach(step) > 0) {
        error = Math.max(error, review.errorEstimate(step, history.report().productionRates()));
      }
    }
    if (link != null) {
      link.settle(in);
    }
    return new Outcome.Solved(Math.max(missed, defect), error, label, 0);
  }

  /** At a given rate the cells' pressures hardly move, so the new mobilities improve the well's. */
  private double settledPressure(Bore bore, Linearisation current, boolean curved) {
    WellReport.Mode mode = current.point.mode();
    boolean held = mode == WellReport.Mode.PRESSURE || mode == WellReport.Mode.STOPPED;
    return held && !curved ? current.pressure : bore.solve(limits, blocked).pressure();
  }

  /** How far the flows that the well passed on are from those at the cells' new mobilities. */
  private static double inflowDefect(Sandface face, double[] passed, double pressure) {
    double defect = 0;
    double size = Double.MIN_NORMAL;
    for (int j = 0; j < face.count; j++) {
      defect += Math.abs(face.conductance[j] * face.allowedDrawdown(j, pressure) - passed[j]);
      size += Math.abs(passed[j]) + REST * face.conductance[j];
    }
    return defect / size;
  }

  @Override
  public void accept(Step step) {
    history = pending;
    arrears = pendingArrears;
    fill = pendingFill;
    for (Closure closure : closing) {
      closures.add(closure, Objects.requireNonNull(interior).face.setting.economics());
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
    fill.save(arrays);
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
    fill = SegmentFill.of(snapshot);
    if (link != null) {
      link.restore(snapshot);
    }
  }
}
