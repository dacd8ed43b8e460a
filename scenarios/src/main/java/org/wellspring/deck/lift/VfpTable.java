package org.wellspring.deck.lift;

import org.wellspring.physics.lift.Lift;
import org.wellspring.physics.lift.LiftTable;
import org.wellspring.scenario.Quantity;
import org.wellspring.scenario.UnitSystem;

/**
 * A lift table as a keyword gives it.
 *
 * @param units those that its numbers were given in, and that its artificial lift still has
 * @param lift what its artificial lift measures
 */
public record VfpTable(LiftTable table, UnitSystem units, Quantity lift) {
  /** The tubing at an artificial lift in the units of a deck. */
  public Lift at(double artificialLift, UnitSystem given) {
    return table.at(artificialLift * (lift.unit(given) / lift.unit(units)));
  }
}
