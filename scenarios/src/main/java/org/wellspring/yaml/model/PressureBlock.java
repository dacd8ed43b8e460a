package org.wellspring.yaml.model;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.wellspring.input.Problem;
import org.wellspring.physics.boundary.MultipointGrid;
import org.wellspring.physics.grid.FaceMobility;
import org.wellspring.physics.grid.FluxLaw;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code pressure}: how the pressure equation takes its fluxes. */
public final class PressureBlock {
  /** What selects multi-point fluxes, for messages. */
  static final String MULTIPOINT = "pressure: {flux: mpfa-o}";

  private static final String KEY = "pressure";
  private static final String MOBILITY = "mobility";

  private PressureBlock() {}

  public static Key key() {
    return Key.optional(
            KEY,
            Types.block(
                Key.optional(
                        "flux",
                        Types.choice("two-point", "mpfa-o"),
                        "multi-point fluxes are consistent for a full tensor and on a skewed grid")
                    .orElse("two-point"),
                Key.optional(
                        MOBILITY,
                        Types.choice("upstream", "harmonic", "arithmetic"),
                        "a face's total mobility: of each phase upstream, or a mean of its two cells'")
                    .orElse("upstream")),
            "How the pressure equation is discretised")
        .orEmpty();
  }

  /** Whether the scenario is known to use two-point fluxes. */
  static boolean isTwoPoint(Value root) {
    return root.get(KEY).isSound() && root.get(KEY).get("flux").text().equals("two-point");
  }

  /** The scenario with the fluxes that the root asks for, unless a problem is added. */
  public static Scenario apply(Value root, Scenario model, List<Problem> problems) {
    if (!root.get(KEY).isSound()) {
      return model;
    }
    if (isTwoPoint(root)) {
      FluxLaw law = new FluxLaw(mobility(root), null);
      return law.isUsual() ? model : model.copy().grid(model.reservoir().grid().with(law)).build();
    }
    Findings findings = new Findings(problems);
    return Objects.requireNonNullElse(
        findings.attempt(() -> multipoint(root, model, findings)), model);
  }

  private static FaceMobility mobility(Value root) {
    return FaceMobility.valueOf(root.get(KEY).get(MOBILITY).text().toUpperCase(Locale.ROOT));
  }

  private static Scenario multipoint(Value root, Scenario model, Findings findings) {
    Value flux = root.get(KEY).get("flux");
    Reservoir reservoir = model.reservoir();
    if (mobility(root) != FaceMobility.UPSTREAM) {
      throw new Refusal(
          root.get(KEY).get(MOBILITY),
          "mpfa-o takes each phase's mobility from upstream",
          "Remove this, or use two-point fluxes");
    }
    if (model.transport().ninePoint() != null && !root.has("transport")) {
      throw new Refusal(
          flux,
          "mpfa-o cannot be combined with the nine-point scheme of the deck's NINEPOIN",
          "Add 'transport: {scheme: upwind}', or use two-point fluxes");
    }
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
    return model.copy().grid(made.grid()).build();
  }
}
