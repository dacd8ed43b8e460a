package org.wellspring.simulation;

import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.well.WellReport;
import org.wellspring.reservoir.Component;

/** A well at the end of the last step, in SI. Volumes are at the surface, and never negative. */
public final class WellState {
  private final WellReport report;

  WellState(WellReport report) {
    this.report = report;
  }

  /** Whether it was open at the surface. Before the first step no well is. */
  public boolean isFlowing() {
    return report.mode() != WellReport.Mode.SHUT && report.mode() != WellReport.Mode.STOPPED;
  }

  /**
   * Whether a limit on its bottom-hole or tubing-head pressure held it back, and not a rate limit.
   */
  public boolean isAtPressureLimit() {
    return report.mode() == WellReport.Mode.PRESSURE || isAtTubingHeadLimit();
  }

  public boolean isAtTubingHeadLimit() {
    return report.mode() == WellReport.Mode.TUBING;
  }

  /** In Pa; 0 for a well that does not flow, or has no lift table. */
  public double tubingHeadPressure() {
    return report.tubingHeadPressure();
  }

  /** At the well's reference depth, in Pa; 0 for a shut well. */
  public double bottomHolePressure() {
    return report.bottomHolePressure();
  }

  /** In m3/s. */
  public double productionRate(Component component) {
    return report.productionRates()[indexOf(component)];
  }

  /** In m3/s. */
  public double injectionRate(Component component) {
    return report.injectionRates()[indexOf(component)];
  }

  /** Since the start, in m3. */
  public double produced(Component component) {
    return report.produced()[indexOf(component)];
  }

  /** Since the start, in m3. */
  public double injected(Component component) {
    return report.injected()[indexOf(component)];
  }

  private static int indexOf(Component component) {
    return Phase.valueOf(component.name()).ordinal();
  }
}
