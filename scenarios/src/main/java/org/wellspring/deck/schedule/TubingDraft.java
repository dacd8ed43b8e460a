package org.wellspring.deck.schedule;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Item;
import org.wellspring.deck.syntax.Row;
import org.wellspring.input.Origin;
import org.wellspring.physics.well.WellControl;

/** What the schedule has said of a well's tubing so far. */
final class TubingDraft {
  /** The number of its lift table; 0 for none. */
  int table;

  /** In the deck's units, which depend on the table. */
  double artificialLift;

  OptionalDouble limit = OptionalDouble.empty();

  /** The last record that said any of it. */
  Origin origin;

  TubingDraft(Origin origin) {
    this.origin = origin;
  }

  static Item tableItem() {
    return Item.integer("VFP table").notNegative();
  }

  static Item liftItem() {
    return Item.number("artificial lift").notNegative();
  }

  /**
   * Takes WCONHIST or WCONINJH. A defaulted table stays as it was, unless the well changes its
   * role.
   */
  void readHistory(Row row, @Nullable WellControl before, WellControl after) {
    boolean sameRole = before != null && before.getClass() == after.getClass();
    table = row.has("VFP table") || !sameRole ? row.integer("VFP table") : table;
    artificialLift = after instanceof WellControl.Producer ? row.numberOr("artificial lift", 0) : 0;
    limit = OptionalDouble.empty();
    origin = row.origin();
  }

  /** Takes WCONPROD, which keeps a defaulted table too, or WCONINJE, which does not. */
  void readTargets(Row row, @Nullable WellControl before, WellControl after) {
    boolean injects = after instanceof WellControl.Injector;
    readHistory(row, injects ? null : before, after);
    // A THP of 0 is no limit, except for an injector that has a table.
    if (row.has("THP") && (row.number("THP") > 0 || (injects && table > 0))) {
      limit = OptionalDouble.of(row.number("THP"));
    }
  }
}
