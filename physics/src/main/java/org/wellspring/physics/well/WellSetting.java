package org.wellspring.physics.well;

import java.util.List;
import org.wellspring.physics.segment.Segments;

/**
 * How a well stands from one report time on.
 *
 * @param from seconds from the start; exactly 0 or the end of a period
 * @param referenceDepth the depth of the bottom-hole pressure, in m
 * @param crossFlow whether a connection may flow against the well's direction
 * @param completions the open connections in active cells, from the wellhead to the toe
 * @param segments none, unless the well is a multi-segment one
 * @param observed what was measured: injection if the control is an injector's, else production
 */
public record WellSetting(
    double from,
    String group,
    Status status,
    double referenceDepth,
    boolean crossFlow,
    List<Completion> completions,
    Segments segments,
    WellControl control,
    Efficiency efficiency,
    Observed observed,
    Guide guide,
    Economics economics) {
  /** Whether the well flows. A stopped well is closed at the surface, but open to cross-flow. */
  public enum Status {
    OPEN,
    STOPPED,
    SHUT
  }

  /** Whether the well acts on the reservoir as it does with another setting. */
  public boolean flowsLike(WellSetting other) {
    if (status != other.status || status == Status.SHUT) {
      return status == other.status;
    }
    return referenceDepth == other.referenceDepth
        && crossFlow == other.crossFlow
        && completions.equals(other.completions)
        && segments.equals(other.segments)
        && efficiency.overall() == other.efficiency.overall()
        && economics.openingsAtLimits().equals(other.economics.openingsAtLimits())
        && (status == Status.STOPPED || control.acting().equals(other.control.acting()));
  }

  /** This setting with other connections to the rock. */
  public WellSetting with(List<Completion> open) {
    return with(status, open);
  }

  WellSetting with(Status newStatus, List<Completion> open) {
    return new WellSetting(
        from,
        group,
        newStatus,
        referenceDepth,
        crossFlow,
        open,
        segments,
        control,
        efficiency,
        observed,
        guide,
        economics);
  }
}
