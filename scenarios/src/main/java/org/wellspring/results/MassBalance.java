package org.wellspring.results;

import java.util.Objects;
import org.wellspring.physics.boundary.BoundaryReport;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.physics.tracer.Tracer;
import org.wellspring.physics.tracer.TracerFactory;
import org.wellspring.physics.well.WellReport;
import org.wellspring.scenario.Extension;
import org.wellspring.scenario.Scenario;

/**
 * Audits the reported states against the totals of wells and boundaries, without asking the
 * solvers.
 */
public final class MassBalance {
  /** A component that fills less than this share of the pores is measured against that share. */
  private static final double TRACE = 1e-6;

  private final double[] initial = new double[Phase.values().length];
  private final double trace;
  private double worst;

  public MassBalance(ReservoirState start) {
    for (Phase component : Phase.values()) {
      initial[component.ordinal()] = start.inPlace(component);
    }
    double pores = 0;
    for (double volume : start.reservoir().grid().poreVolume()) {
      pores += volume;
    }
    trace = TRACE * pores;
  }

  /** Takes in |in place - initial + produced - injected| over the amount in place. */
  public void audit(Moment moment) {
    for (Phase component : Phase.values()) {
      int at = component.ordinal();
      double inPlace = moment.state().inPlace(component);
      double imbalance = inPlace - initial[at];
      for (WellReport well : moment.wells()) {
        imbalance += well.produced()[at] - well.injected()[at] + well.stored()[at];
      }
      for (BoundaryReport side : moment.boundaries()) {
        imbalance += side.out().totals()[at] - side.in().totals()[at];
      }
      worst = Math.max(worst, Math.abs(imbalance) / Math.max(inPlace, trace));
    }
  }

  /** Takes in the errors of a scenario's tracers, which keep their own books. */
  public void auditTracers(Scenario scenario, Moment moment) {
    for (Extension extension : scenario.extensions()) {
      if (extension.factory() instanceof TracerFactory) {
        double[] error = moment.fields().get(Tracer.balanceErrorOf(extension.name()));
        worst = Math.max(worst, Objects.requireNonNull(error)[0]);
      }
    }
  }

  public void keep(Memo memo) {
    worst = memo.keep("balance", worst);
  }

  /** The largest error of any component at any report time so far. */
  public double error() {
    return worst;
  }
}
