package org.wellspring.coupling.stepping;

import java.util.Locale;
import org.wellspring.participant.Step;

/** What a member holds against an attempt. The location may be empty. */
public record Objection(String member, String location, String cause, double residual) {
  /** A phrase for the user. */
  public String describe() {
    String place = location.isEmpty() ? "" : " at " + location;
    return String.format(Locale.ROOT, "'%s'%s: %s (residual %.3g)", member, place, cause, residual);
  }

  /** The message of a run that ends because this objection stands against every step tried. */
  public String describeGivingUp(Step step) {
    return "cannot advance from "
        + Times.describe(step.start())
        + ", even with a step of "
        + Times.describe(step.size())
        + ": "
        + describe();
  }
}
