package org.wellspring.physics.well;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a multi-segment well. Newton's method finds pressures and flows on one control, and
 * the mixtures follow after each of its steps. The heads that result then show whether another
 * limit is tighter.
 */
final class SegmentedBore implements Bore {
  private static final int MAX_CONTROLS = 8;
  private static final int MAX_STEPS = 120;

  /** Steps that are taken in full before a lack of progress shortens them. */
  private static final int PATIENCE = 6;

  /**
   * What is left of Newton's step at the end, over the largest drawdown; and of a mixture's gap.
   */
  private static final double TOLERANCE = 1e-7;

  /** Round-off in a pressure stays below this, in Pa. */
  private static final double NOISE = 1e-5;

  private final Sandface face;
  private final double gravity;
  private final double dt;
  private final SegmentFill accepted;
  private final Wellbore plain;
  private @Nullable Unknowns unknowns;
  private boolean converged = true;

  private record Unknowns(SegmentFluid fluid, SegmentEquations equations) {}

  SegmentedBore(Sandface face, double gravity, double dt, SegmentFill accepted) {
    this.face = face;
    this.gravity = gravity;
    this.dt = dt;
    this.accepted = accepted;
    plain = new Wellbore(face, gravity);
  }

  @Override
  public OperatingPoint solveWithHead(List<Limit> limits, boolean blocked) {
    return solve(limits, blocked);
  }

  @Override
  public OperatingPoint solve(List<Limit> limits, boolean blocked) {
    Unknowns state = unknowns == null ? start() : unknowns;
    SegmentFluid fluid = state.fluid;
    fluid.publish();
    OperatingPoint control = choose(fluid, limits, blocked, null);
    for (int round = 1; ; round++) {
      if (control.isSealed(face)) {
        unknowns = null;
        converged = true;
        Arrays.fill(face.storing, 0);
        return plain
            .solveWithHead(List.of(Limit.stopped(face)), blocked)
            .withReversal(control.reversed());
      }
      OperatingPoint reached = iterate(state, control);
      control = choose(fluid, limits, blocked, reached);
      if (control.mode() == reached.mode() || round == MAX_CONTROLS) {
        unknowns = converged ? state : null;
        return reached.withReversal(control.reversed());
      }
    }
  }

  private Unknowns start() {
    Arrays.fill(face.storing, 0);
    double resting = plain.solveWithHead(List.of(Limit.stopped(face)), false).pressure();
    SegmentFluid fluid = new SegmentFluid(face, gravity, dt, accepted, resting);
    return new Unknowns(fluid, new SegmentEquations(face, fluid));
  }

  /**
   * Fixed heads overstate the friction at lower rates, so they cannot prove that a well is dead.
   */
  private OperatingPoint choose(
      SegmentFluid fluid, List<Limit> limits, boolean blocked, @Nullable OperatingPoint reached) {
    OperatingPoint point = OperatingPoint.of(face, limits, blocked);
    TubingLimit table = TubingLimit.of(face);
    boolean asked =
        face.setting.status() == WellSetting.Status.OPEN
            && limits.stream().noneMatch(limit -> limit.rate() == 0);
    boolean flows =
        fluid.flow[0] > 0 && (reached == null || reached.mode() != WellReport.Mode.STOPPED);
    return table != null && point.halted() && asked && flows
        ? new OperatingPoint(fluid.pressure[0], null, table.tangent(fluid.pressure[0]), false)
        : point;
  }

  /** Solves on a control, or on the pressure limit if that is passed on the way. */
  private OperatingPoint iterate(Unknowns state, OperatingPoint first) {
    SegmentFluid fluid = state.fluid;
    if (first.tubing() != null && fluid.flow[0] * (face.injects() ? -1 : 1) <= 0) {
      shift(fluid, first.pressure());
    }
    OperatingPoint control = first;
    boolean[] draws = new boolean[face.count];
    boolean[] open = new boolean[face.count];
    double stride = 1;
    double mixing = 1;
    double lastChange = Double.POSITIVE_INFINITY;
    double lastGap = Double.POSITIVE_INFINITY;
    converged = false;
    for (int step = 0; step < MAX_STEPS && !converged; step++) {
      control = refreshed(control, fluid.pressure[0], step);
      double drawdown = orient(fluid.pressure[0], draws, open);
      if (!state.equations.factor(control, draws, open)) {
        break;
      }
      double change = state.equations.advance(stride);
      if (!Double.isFinite(change)) {
        break;
      }
      fluid.publish();
      double gap = fluid.mix(mixing);
      fluid.publish();
      converged = change <= TOLERANCE * drawdown + NOISE && mixing * gap <= TOLERANCE;
      if (step >= PATIENCE) {
        // Light and heavy columns alternate in a well that barely flows, unless the mixtures lag.
        mixing *= gap > 0.8 * lastGap && gap > TOLERANCE ? 0.6 : 1;
        stride =
            change > 0.9 * lastChange ? Math.max(0.5 * stride, 0.1) : Math.min(1.5 * stride, 1);
      }
      lastChange = change;
      lastGap = gap;
    }
    return new OperatingPoint(
        fluid.pressure[0], control.limit(), control.tubing(), control.reversed());
  }

  private static void shift(SegmentFluid fluid, double top) {
    double change = top - fluid.pressure[0];
    for (int s = 0; s < fluid.count; s++) {
      fluid.pressure[s] = Math.max(fluid.pressure[s] + change, 0.3 * fluid.pressure[s]);
    }
    fluid.publish();
  }

  private OperatingPoint refreshed(OperatingPoint control, double pressure, int step) {
    double bound = face.setting.control().pressureLimit();
    if (step > 0
        && control.mode() != WellReport.Mode.STOPPED
        && (face.injects() ? pressure > bound : pressure < bound)) {
      return new OperatingPoint(bound, null, null, false);
    }
    TubingLimit table = TubingLimit.of(face);
    if (table == null || control.tubing() == null) {
      return control;
    }
    TubingLimit.Tangent tangent = table.tangent(pressure);
    return new OperatingPoint(tangent.pressure(), null, tangent, control.reversed());
  }

  /** Finds which way each connection flows, and returns the largest drawdown. */
  private double orient(double pressure, boolean[] draws, boolean[] open) {
    double largest = 0;

    for (int j = 0; j < face.count; j++) {
      double drawdown = face.potential(j) - pressure;
      draws[j] = drawdown == 0 ? !face.injects() : drawdown > 0;
      open[j] = face.allows(draws[j]);
      largest = Math.max(largest, Math.abs(drawdown));
    }
    return largest;
  }

  @Override
  public Sensitivity sensitivity(OperatingPoint point, boolean[] draws, boolean[] open) {
    if (unknowns == null || !unknowns.equations.factor(point, draws, open)) {
      int count = face.setting.segments().all().size();
      return new Sensitivity(new double[count][face.probeCount()], new double[count][3]);
    }
    return unknowns.equations.sensitivity();
  }

  /** Whether the last solve found an answer. */
  boolean converged() {
    return converged;
  }

  SegmentFill fill() {
    return unknowns == null ? SegmentFill.NONE : unknowns.fluid.fill();
  }
}
