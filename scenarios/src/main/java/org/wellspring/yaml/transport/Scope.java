package org.wellspring.yaml.transport;

import java.util.Optional;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.front.ExplicitUpwind;
import org.wellspring.physics.geometry.GridViews;
import org.wellspring.physics.mesh.Rectilinear;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.scenario.Scenario;
import org.wellspring.scenario.Transport;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** What several schemes ask of a model, and the options that they share. */
final class Scope {
  static final Key STEPS =
      Key.optional(
              "steps",
              Types.choice("implicit", "explicit"),
              "For upwind and nine-point: explicit steps smear less, but are for oil and water only")
          .orElse("implicit");

  static final Key COURANT =
      Key.optional(
              "courant",
              Types.number().atLeast(0.01).atMost(1),
              "An explicit step, as a share of the longest that the scheme allows")
          .orElse("0.9");

  private Scope() {}

  /** What no explicit scheme can handle. */
  static Optional<String> ofExplicit(Scenario model) {
    Reservoir reservoir = model.reservoir();
    if (reservoir.fluid().has(Phase.GAS)) {
      return Optional.of("a case with gas");
    }
    if (!reservoir.fluid().has(Phase.OIL) || !reservoir.fluid().has(Phase.WATER)) {
      return Optional.of("a single phase");
    }
    return reservoir.grid().continua().isDual()
        ? Optional.of("fractured rock with two continua")
        : Optional.empty();
  }

  static Optional<Rectilinear> lattice(Scenario model) {
    return Rectilinear.of(GridViews.of(model.geometry(), model.rock(), model.reservoir().grid()));
  }

  /** The same for a scheme that works along the lines of a Cartesian grid. */
  static Optional<String> ofSplitting(Scenario model) {
    return ofExplicit(model)
        .or(
            () ->
                lattice(model).isPresent()
                    ? Optional.empty()
                    : Optional.of("a grid that is not Cartesian"));
  }

  /** Upwinding in the steps that a block asks for, under a scheme's name. */
  static Transport upwinding(String name, Value block, Scenario model) {
    Value steps = block.get(STEPS.name());
    if (steps.text().equals("implicit")) {
      Refusal.ifGiven(
          block,
          "implicit steps have no Courant limit",
          "Remove it, or give 'steps: explicit'",
          COURANT.name());
      return new Transport(name, null);
    }
    Optional<String> misfit = ofExplicit(model);
    if (misfit.isPresent()) {
      throw new Refusal(
          steps, "explicit steps cannot handle " + misfit.get(), "Use implicit steps");
    }
    return new Transport(name, new ExplicitUpwind(block.get(COURANT.name()).number()));
  }
}
