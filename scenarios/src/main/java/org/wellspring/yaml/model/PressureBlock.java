package org.wellspring.yaml.model;

import java.util.List;
import java.util.Objects;
import org.wellspring.input.Problem;
import org.wellspring.physics.boundary.MultipointGrid;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.reservoir.ReservoirState;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code pressure}: how the pressure equation takes its fluxes. */
public final class PressureBlock {
  /** What selects multi-point fluxes, for messages. */
  static final String MULTIPOINT = "pressure: {flux: mpfa-o}";

  private static final String KEY = "pressure";

  private PressureBlock() {}

  public static Key key() {
    return Key.optional(
            KEY,
            Types.block(
                Key.optional(
                        "flux",
                        Types.choice("two-point", "mpfa-o"),
                        "multi-point fluxes are consistent for a full tensor and on a skewed grid")
                    .orElse("two-point")),
            "How the pressure equation is discretised")
        .orEmpty();
  }

  /** Whether the scenario is known to use two-point fluxes. */
  static boolean isTwoPoint(Value root) {
    return root.get(KEY).isSound() && root.get(KEY).get("flux").text().equals("two-point");
  }

  /** The scenario with the fluxes that the root asks for, unless a problem is added. */
  public static Scenario apply(Value root, Scenario model, List<Problem> problems) {
    if (!root.get(KEY).isSound() || isTwoPoint(root)) {
      return model;
    }
    Findings findings = new Findings(problems);
    return Objects.requireNonNullElse(
        findings.attempt(() -> multipoint(root, model, findings)), model);
  }

  private static Scenario multipoint(Value root, Scenario model, Findings findings) {
    Value flux = root.get(KEY).get("flux");
    Reservoir reservoir = model.reservoir();
    if (reservoir.grid().continua().isDual()) {
      throw new Refusal(
          flux,
          "mpfa-o is not supported with dual porosity or dual permeability",
          "Use two-point fluxes");
    }
    if (root.has("grid") && root.get("grid").has("rings")) {
      throw new Refusal(
          flux,
          "mpfa-o is not supported on a radial grid",
          "Use two-point fluxes, which are consistent there");
    }
    MultipointGrid made =
        MultipointGrid.of(reservoir.grid(), model.geometry(), model.rock(), model.boundaries());
    if (made.distorted().length > 0) {
      findings.warn(
          flux,
          "cells too distorted for mpfa-o use two-point fluxes at some corners: "
              + made.distorted().length
              + ", such as "
              + reservoir.grid().label(made.distorted()[0]),
          "Smooth the grid there if the flow through them matters");
    }
    ReservoirState state = model.initial();
    return model
        .copy()
        .initial(
            new ReservoirState(
                new Reservoir(
                    made.grid(),
                    reservoir.fluid(),
                    reservoir.curves(),
                    reservoir.compaction(),
                    reservoir.gravity()),
                state.pressure(),
                state.amounts(),
                state.rsLimit()))
        .build();
  }
}
