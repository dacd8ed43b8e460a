package org.wellspring.deck.lift;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.wellspring.input.Origin;
import org.wellspring.input.Problem;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.lift.Axis;
import org.wellspring.physics.lift.LiftTable;
import org.wellspring.physics.lift.Stream;
import org.wellspring.physics.lift.Tubing;
import org.wellspring.physics.well.WellControl;

/** Whether a lift table suits the well that names it. */
public final class LiftChecks {
  private LiftChecks() {}

  /** What is wrong, if anything. No phases stand for phases in doubt. */
  public static Optional<Problem> of(
      LiftTable table, WellControl control, Set<Phase> phases, Origin origin) {
    Stream rate = table.meaning().rate();
    String subject = "the lift table is by " + word(rate) + " rate, but ";
    if (control instanceof WellControl.Injector injector
        && !rate.name().equals(injector.phase().name())
        && (rate != Stream.LIQUID || injector.phase() == Phase.GAS)) {
      return Optional.of(
          Problem.error(
              origin,
              subject + "the well injects " + word(injector.phase()),
              "Give it a table for that phase"));
    }
    if (rate != Stream.LIQUID
        && !phases.isEmpty()
        && !phases.contains(Phase.valueOf(rate.name()))) {
      return Optional.of(
          Problem.error(
              origin,
              subject + "the case has no such phase",
              "Give the well a table by a phase that flows"));
    }
    Tubing tubing = control.tubing();
    Axis heads = table.tubingHeadPressures();
    if (tubing != null
        && heads.size() == 1
        && Math.abs(tubing.limit().orElse(heads.get(0)) - heads.get(0)) > 1e-3 * heads.get(0)) {
      return Optional.of(
          Problem.error(
              origin,
              "the lift table has only one tubing-head pressure, and the well's limit is another",
              "Add a second one to the table"));
    }
    return Optional.empty();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
