package org.wellspring.physics.group;

import org.wellspring.physics.well.WellControl;

/**
 * A bound on one rate of a group's stream. For injectors, a bound on the reservoir volume holds for
 * all phases together, and the stream makes up what the others leave.
 *
 * @param value the bound in m3/s; or, with a source, as a share of what that produces
 * @param source the group whose production of the same kind is put back; empty for none
 */
public record GroupLimit(WellControl.Rate kind, double value, String source) {
  public GroupLimit(WellControl.Rate kind, double rate) {
    this(kind, rate, "");
  }
}
