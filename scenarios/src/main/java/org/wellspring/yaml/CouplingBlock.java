package org.wellspring.yaml;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.coupling.plan.CouplingSettings.Acceleration;
import org.wellspring.coupling.plan.CouplingSettings.Scheme;
import org.wellspring.coupling.plan.Period;
import org.wellspring.input.Problem;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The {@code coupling} block: how the participants come to agree, and how long the steps are. */
final class CouplingBlock {
  private static final double NO_CAP = Double.POSITIVE_INFINITY;
  private static final int MANY_STEPS = 1_000_000;

  private CouplingBlock() {}

  static Key key() {
    CouplingSettings usual = CouplingSettings.DEFAULT;
    Amount span = Types.quantity("day").positive();
    return Key.optional(
            "coupling",
            Types.block(
                Key.optional(
                        "scheme",
                        Types.choice("explicit", "implicit-serial", "implicit-parallel"),
                        "One pass a step, or iterations in which the added participants solve one after another or side by side")
                    .orElse("implicit-serial"),
                Key.optional(
                        "acceleration",
                        Types.choice("none", "constant", "aitken", "iqn-ils"),
                        "How the next iterate is made from the last ones")
                    .orElse("iqn-ils"),
                Key.optional(
                    "relaxation",
                    Types.number().positive().atMost(1),
                    "The factor of constant relaxation (0.5 if left out), or of the first move of another acceleration (1)"),
                Key.optional(
                        "tolerance",
                        Types.number().positive().below(1),
                        "The residual that ends the iteration")
                    .orElse(Double.toString(usual.tolerance())),
                Key.optional(
                        "max-iterations",
                        Types.integer().atLeast(1),
                        "Iterations after which a step is rejected and shortened")
                    .orElse(Integer.toString(usual.maxIterations())),
                Key.optional(
                        "step-tolerance",
                        Types.number().positive(),
                        "The error estimate that the step size aims at")
                    .orElse(Double.toString(usual.stepTolerance())),
                Key.optional(
                    "max-step",
                    span,
                    "A cap on every step; a tighter one in the schedule still holds"),
                Key.optional(
                    "first-step",
                    span,
                    "A cap on the step at the start and after each change of controls"),
                Key.optional(
                    "fixed-step",
                    span,
                    "Equal steps of at most this length between report times, with no error control; a failure or a cap in the schedule still shortens them"),
                Key.optional(
                        "patience",
                        Types.quantity("s").atLeast(0.001).atMost(1e6),
                        "The wall time that a participant may take over one call")
                    .orElse(usual.patience().toSeconds() + " s")),
            "How the participants are coupled, and how long the steps are")
        .orEmpty();
  }

  /** Refuses the keys that others would leave without effect. */
  static void check(Value block, List<Problem> problems) {
    if (block.get("scheme").text().equals("explicit")) {
      refuse(
          block, "the explicit scheme does not iterate", problems, "relaxation", "max-iterations");
      if (!block.get("acceleration").text().equals("none")) {
        refuse(block, "the explicit scheme does not iterate", problems, "acceleration");
      }
    } else if (block.get("acceleration").text().equals("none")) {
      refuse(block, "the acceleration is none", problems, "relaxation");
    }
    if (block.has("fixed-step")) {
      refuse(
          block, "fixed-step sets the steps", problems, "step-tolerance", "max-step", "first-step");
    }
  }

  private static void refuse(Value block, String reason, List<Problem> problems, String... keys) {
    for (String key : keys) {
      given(block, key)
          .ifPresent(
              value ->
                  problems.add(
                      value.error(
                          "this would have no effect, as " + reason, "Remove one of the two")));
    }
  }

  /** The model's usual settings, with those that the user gave in their place. */
  static CouplingSettings settings(Value block, CouplingSettings usual) {
    double stepTolerance =
        given(block, "step-tolerance").map(Value::number).orElse(usual.stepTolerance());
    return new CouplingSettings(
        given(block, "tolerance").map(Value::number).orElse(usual.tolerance()),
        given(block, "max-iterations").map(Value::integer).orElse(usual.maxIterations()),
        given(block, "acceleration").map(CouplingBlock::acceleration).orElse(usual.acceleration()),
        block.has("fixed-step") ? NO_CAP : stepTolerance,
        given(block, "patience")
            .map(patience -> Duration.ofMillis(Math.round(1e3 * patience.number())))
            .orElse(usual.patience()),
        given(block, "scheme")
            .map(scheme -> Scheme.valueOf(constant(scheme)))
            .orElse(usual.scheme()),
        given(block, "relaxation")
            .map(factor -> OptionalDouble.of(factor.number()))
            .orElse(usual.relaxation()));
  }

  private static Optional<Value> given(Value block, String key) {
    return block.find(key).filter(Value::isGiven);
  }

  private static Acceleration acceleration(Value choice) {
    return choice.text().equals("iqn-ils")
        ? Acceleration.ANDERSON
        : Acceleration.valueOf(constant(choice));
  }

  private static String constant(Value choice) {
    return choice.text().toUpperCase(Locale.ROOT).replace('-', '_');
  }

  /** The periods with the block's caps on their steps. */
  static List<Period> periods(Value block, List<Period> periods, List<Problem> problems) {
    Optional<Value> longest = block.find("fixed-step").or(() -> block.find("max-step"));
    List<Period> capped = new ArrayList<>();
    for (Period period : periods) {
      double first = period.firstStep();
      if (block.has("first-step") && (capped.isEmpty() || period.restart())) {
        first = Math.min(first, block.get("first-step").number());
      }
      capped.add(
          new Period(
              period.end(),
              period.restart(),
              first,
              Math.min(period.maxStep(), longest.map(Value::number).orElse(NO_CAP))));
    }
    double end = periods.isEmpty() ? 0 : periods.get(periods.size() - 1).end();
    longest
        .filter(step -> end / step.number() > MANY_STEPS)
        .ifPresent(
            step ->
                problems.add(
                    Problem.warning(
                        step.origin(),
                        "the run will take more than " + MANY_STEPS + " steps",
                        "Check the unit")));
    return List.copyOf(capped);
  }
}
