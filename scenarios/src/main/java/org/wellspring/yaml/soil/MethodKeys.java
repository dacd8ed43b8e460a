package org.wellspring.yaml.soil;

import java.util.List;
import java.util.Locale;
import org.wellspring.coupling.plan.CouplingSettings;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilMethod;
import org.wellspring.physics.soil.galerkin.GalerkinMethod;
import org.wellspring.physics.soil.galerkin.GalerkinMethod.Adaptation;
import org.wellspring.physics.soil.galerkin.GalerkinMethod.Form;
import org.wellspring.physics.soil.galerkin.GalerkinMethod.Steering;
import org.wellspring.physics.soil.volumes.FiniteVolumes;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code soil.method}, and the options of every method. */
final class MethodKeys {
  private static final String FINITE_VOLUME = "finite-volume";
  private static final String GALERKIN = "galerkin";

  /** At the highest degrees, the Jacobian of so many has about 10⁹ entries. */
  private static final int MAX_UNKNOWNS = 1_500_000;

  private MethodKeys() {}

  static List<Key> keys() {
    return List.of(
        Key.optional(
                "method", Types.choice(FINITE_VOLUME, GALERKIN), "how the equations are solved")
            .orElse(FINITE_VOLUME),
        Key.optional(GALERKIN, Types.block(galerkinKeys()), "the options of `method: galerkin`")
            .orEmpty());
  }

  private static List<Key> galerkinKeys() {
    Amount positive = Types.number().positive();
    return List.of(
        Key.optional(
                "space-degree",
                Types.integer().atLeast(1).atMost(GalerkinMethod.MAX_SPACE_DEGREE),
                "p, of the head in a cell")
            .orElse("2"),
        Key.optional(
                "time-degree",
                Types.integer().atLeast(0).atMost(GalerkinMethod.MAX_TIME_DEGREE),
                "q, of the head in a step")
            .orElse("1"),
        Key.optional(
                "form",
                Types.choice("symmetric", "incomplete", "nonsymmetric"),
                "of the interior penalty terms")
            .orElse("symmetric"),
        Key.optional(
                "penalty", Types.number().atLeast(1).atMost(1e6), "C in the penalty C p² K / h")
            .orElse("20"),
        Key.optional("algebraic-ratio", positive.atMost(1), "cA: iterate until etaA ≤ cA etaS")
            .orElse("0.01"),
        Key.optional("time-ratio", positive, "cT: reject a step unless etaT ≤ cT etaS")
            .orElse("0.5"),
        Key.optional("max-iterations", Types.integer().atLeast(2).atMost(1000), "in one step")
            .orElse("30"),
        Key.optional(
            "adapt",
            Types.block(
                Key.required(
                    "tolerance",
                    Types.quantity("m").positive(),
                    "the largest interpolation error of the head"),
                Key.optional(
                        "levels",
                        Types.integer().atLeast(1).atMost(20),
                        "how often a cell's size may be halved")
                    .orElse("4"),
                Key.optional(
                        "max-unknowns",
                        Types.integer().atLeast(1).atMost(MAX_UNKNOWNS),
                        "refinement stops here")
                    .orElse("50000")),
            "refines and coarsens the mesh"));
  }

  /** The method; a {@link Refusal} if it cannot solve this soil. */
  static SoilMethod read(Value block, Soil soil) {
    Value name = block.get("method");
    if (name.text().equals(FINITE_VOLUME)) {
      Refusal.ifGiven(
          block,
          "these options do not apply to finite volumes",
          "Set method: galerkin, or remove them",
          GALERKIN);
      return (given, workers) -> new FiniteVolumes(given);
    }
    if (soil.domain().shape() == SoilDomain.Shape.BOX) {
      throw new Refusal(
          name,
          "the galerkin method does not solve 3D domains",
          "Use method: finite-volume, or a domain in 1D or 2D");
    }
    Value options = block.get(GALERKIN);
    GalerkinMethod method = galerkin(options, block.get("duration").number());
    long unknowns = method.unknowns(soil);
    String size = "the domain's cells have " + unknowns + " unknowns at these degrees";
    if (unknowns > MAX_UNKNOWNS) {
      throw new Refusal(
          name, size + ", and the limit is " + MAX_UNKNOWNS, "Use fewer cells or lower degrees");
    }
    if (method.adaptation().filter(adapt -> adapt.maxUnknowns() <= unknowns).isPresent()) {
      throw new Refusal(
          options.get("adapt"),
          size + ", which leaves no room to refine",
          "Raise max-unknowns, or start from fewer cells");
    }
    return method;
  }

  private static GalerkinMethod galerkin(Value options, double duration) {
    return new GalerkinMethod(
        options.get("space-degree").integer(),
        options.get("time-degree").integer(),
        Form.valueOf(options.get("form").text().toUpperCase(Locale.ROOT)),
        options.get("penalty").number(),
        new Steering(
            options.get("algebraic-ratio").number(),
            options.get("time-ratio").number(),
            options.get("max-iterations").integer(),
            duration,
            CouplingSettings.DEFAULT.stepTolerance()),
        options
            .find("adapt")
            .map(
                adapt ->
                    new Adaptation(
                        adapt.get("tolerance").number(),
                        adapt.get("levels").integer(),
                        adapt.get("max-unknowns").integer())));
  }
}
