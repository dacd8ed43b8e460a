package org.wellspring.results.profile;

/**
 * A place along a well at one time, in the units of the case. Rates are surface rates of the phases
 * present, positive toward the wellhead. What does not apply is NaN.
 *
 * @param segment as the user counts them; 0 in a well that has none
 * @param outlet of a node: its index among the well's nodes and valves; else, and at the top, -1
 * @param pressure in the well
 * @param inflow from the rock, for each unit of {@code length}
 * @param flow in the pipe, from here and all that lies beyond
 */
public record Station(
    Kind kind,
    int branch,
    int segment,
    int outlet,
    double distance,
    double depth,
    double length,
    double pressure,
    double rockPressure,
    double[] inflow,
    double[] flow) {
  /** What stands at a station. */
  public enum Kind {
    /** The middle of a piece that is open to the rock. */
    OPENING,
    /** The node of a segment. */
    NODE,
    /** The node of a valve that is a branch of its own. */
    VALVE
  }
}
