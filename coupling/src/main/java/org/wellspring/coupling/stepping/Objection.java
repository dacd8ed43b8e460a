package org.wellspring.coupling.stepping;

import java.util.Locale;
import org.wellspring.participant.Step;

/** What a member holds against an attempt. The location may be empty. */
public record Objection(String member, String location, String cause, double residual) {
  private static final String GIVING_UP = "cannot advance from ";

  /** Whether a run failed by {@link #describeGivingUp}, as it would again from any checkpoint. */
  public static boolean endedRun(String failure) {
    return failure.startsWith(GIVING_UP);
  }

  /** A phrase for the user. */
  public String describe() {
    String place = location.isEmpty() ? "" : " at " + location;
    return String.format(Locale.ROOT, "'%s'%s: %s (residual %.3g)", member, place, cause, residual);
  }

  /** The message of a run that ends because this objection stands against every step tried. */
  public String describeGivingUp(Step step) {
    return GIVING_UP
        + Times.describe(step.start())
        + ", even with a step of "
        + Times.describe(step.size())
        + ": "
        + describe();
  }
}
