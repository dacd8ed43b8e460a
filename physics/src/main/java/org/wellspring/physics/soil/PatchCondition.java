package org.wellspring.physics.soil;

import org.wellspring.physics.table.TimeSeries;

/** What holds for one continuum on a patch of the boundary. */
public sealed interface PatchCondition {
  /** No flow. */
  record Sealed() implements PatchCondition {}

  /**
   * A given head.
   *
   * @param total whether the value is H = psi + z, and not psi
   */
  record Head(TimeSeries value, boolean total) implements PatchCondition {
    /** The pressure head at a time and at an {@link Soil#elevation}. */
    public double pressureHead(double time, double elevation) {
      return value.at(time) - (total ? elevation : 0);
    }
  }

  /**
   * A given inflow in m/s, per area of this continuum. Where that would take the boundary's
   * pressure head past a limit, the limit holds instead: rain runs off, or evaporation falls short.
   *
   * @param minHead may be minus infinity
   * @param maxHead may be infinity
   */
  record Flux(TimeSeries inflow, double minHead, double maxHead) implements PatchCondition {
    /** An inflow that holds at any head. */
    public static Flux unlimited(TimeSeries inflow) {
      return new Flux(inflow, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
  }

  /** No gradient of pressure head, so that water leaves the bottom at the rate K. */
  record FreeDrainage() implements PatchCondition {}
}
