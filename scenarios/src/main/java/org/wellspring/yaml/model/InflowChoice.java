package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.inflow.DistributedSource;
import org.wellspring.physics.inflow.NearWell;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.well.Completion;
import org.wellspring.physics.well.Perforation;
import org.wellspring.physics.well.Well;
import org.wellspring.results.Decimals;
import org.wellspring.scenario.Observation;
import org.wellspring.scenario.Scenario;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A well's keys {@code inflow} and {@code kernel-radius}. */
final class InflowChoice {
  private static final String MODEL = "inflow";
  private static final String RADIUS = "kernel-radius";
  private static final String PEACEMAN = "peaceman";
  private static final String DISTRIBUTED = "distributed-source";
  private static final String REMOVAL = "singularity-removal";
  private static final String BACK = "Give this well 'inflow: peaceman'";

  // Radii in widths of a cell. Below the least, the resistance is short by ln 2 or more.
  private static final double USUAL_RADIUS = 1.5;
  private static final double RESOLVED_RADIUS = 0.75;
  private static final double LEAST_RADIUS = 1.0 / 6;
  private static final double WIDEST_RADIUS = 50;

  /** The share of a well's kernels that may be cut off without a warning. */
  private static final double SMALL_CUT = 0.25;

  /** Beyond this share, a lateral in a thin layer is off by more than a skin of 1. */
  private static final double LARGEST_CUT = 2.0 / 3;

  private final Scenario scenario;
  private final Value root;
  private final Findings findings;
  private final List<Observation> observations;
  private @Nullable DistributedSource source;

  InflowChoice(Scenario scenario, Value root, Findings findings) {
    this.scenario = scenario;
    this.root = root;
    this.findings = findings;
    observations = new ArrayList<>(scenario.output().observations());
  }

  static List<Key> keys() {
    return List.of(
        Key.optional(
                MODEL,
                Types.choice(PEACEMAN, DISTRIBUTED, REMOVAL),
                "how it couples to the rock; the last is refused here, being a model of its own")
            .orElse(PEACEMAN),
        Key.optional(
            RADIUS,
            GridSection.LENGTH,
            "how far a distributed source spreads; else 1.5 times the width of its cells"));
  }

  /** The scenario's observations, each with the kernel that holds it among the wells so far. */
  List<Observation> observations() {
    return List.copyOf(observations);
  }

  Well apply(Well well, Value block) {
    Value model = block.get(MODEL);
    if (model.text().equals(REMOVAL)) {
      throw new Refusal(
          model,
          REMOVAL + " is a steady one-phase model of its own, and no option of a reservoir's well",
          "Write the case as docs/singularity-removal.md shows, or give " + DISTRIBUTED);
    }
    if (model.text().equals(PEACEMAN)) {
      Refusal.ifGiven(
          block,
          "Peaceman's inflow has no kernel",
          "Remove this, or add 'inflow: " + DISTRIBUTED + "'",
          RADIUS);
      return well;
    }
    List<Completion> pieces = DistributedSource.completionsOf(well);
    checkRock(model);
    pieces.forEach(piece -> checkShape(well, piece, model));
    return pieces.isEmpty() ? well : spread(well, block);
  }

  private void checkRock(Value model) {
    if (root.has("grid") && root.get("grid").get("kind").text().equals("radial")) {
      throw new Refusal(
          model,
          DISTRIBUTED + " is not valid on a radial grid, whose rings already resolve the well",
          BACK);
    }
    if (grid().continua().isDual()) {
      throw new Refusal(
          model, DISTRIBUTED + " is not valid with dual porosity or dual permeability", BACK);
    }
    if (!scenario.rock().crossTerms().isEmpty()
        && root.get("rock").get("cross-terms").text().equals("drop")) {
      throw new Refusal(
          model,
          DISTRIBUTED + " needs the tensor's cross terms in the fluxes, but they are dropped",
          "Remove 'cross-terms: drop' and choose the MPFA-O flux, or give a diagonal tensor");
    }
  }

  private void checkShape(Well well, Completion piece, Value model) {
    Perforation shape = piece.perforation();
    if (shape == null || shape.multiplier().isEmpty()) {
      throw new Refusal(
          model,
          "well "
              + well.name()
              + " has a given connection factor, Kh or equivalent radius in "
              + grid().label(piece.cell())
              + ", which "
              + DISTRIBUTED
              + " would overrule",
          "Default those items of COMPDAT, or keep 'inflow: peaceman'");
    }
  }

  private Well spread(Well well, Value block) {
    if (source == null) {
      source =
          new DistributedSource(
              scenario.geometry(), scenario.rock(), grid(), new CellLocator(scenario.geometry()));
    }
    Value where = block.find(RADIUS).orElse(block.get(MODEL));
    double width = source.cellWidth(well);
    double radius = block.find(RADIUS).map(Value::number).orElse(USUAL_RADIUS * width);
    String kernel = "the kernel radius of " + metres(radius);
    String cells =
        " for the cells of well "
            + well.name()
            + ", which are "
            + metres(width)
            + " wide across it";
    double least = LEAST_RADIUS * width;
    String cause = cells;
    for (Completion piece : DistributedSource.completionsOf(well)) {
      if (!source.admits(piece, Math.max(radius, least))) {
        least = source.leastRadius(piece);
      }
      if (!source.admits(piece, radius)) {
        cause =
            " for the bore and skin of well "
                + well.name()
                + " in "
                + grid().label(piece.cell())
                + ": the inflow would meet no resistance";
      }
    }
    String widen =
        "Give a " + RADIUS + " of about " + metres(Math.max(USUAL_RADIUS * width, 2 * least));
    if (radius < least) {
      // The figure is rounded to three digits, and must not fall short.
      throw new Refusal(
          where,
          kernel + " is too small" + cause,
          widen + "; the smallest that works is " + metres(1.005 * least));
    }
    if (radius > WIDEST_RADIUS * width) {
      throw new Refusal(
          where, kernel + " is too large" + cells + ": each piece would draw on too many", widen);
    }
    if (radius < RESOLVED_RADIUS * width) {
      findings.warn(
          where,
          kernel + " is small" + cells + ", so the rate may be several per cent off",
          widen + ", or refine the grid");
    }
    DistributedSource.Spread spread = source.spread(well, radius);
    String cut =
        Math.round(100 * spread.cut())
            + " % of the kernel of well "
            + well.name()
            + " lies behind seals or outside the grid";
    String narrow = "Refine the grid and narrow the kernel, or give 'inflow: peaceman'";
    if (spread.cut() > LARGEST_CUT) {
      throw new Refusal(where, cut + ", which is too much for " + DISTRIBUTED, narrow);
    }
    if (spread.cut() > SMALL_CUT) {
      findings.warn(where, cut + "; the rest takes its flow, which is less accurate", narrow);
    }
    observe(source, well, spread.well(), radius);
    return spread.well();
  }

  private void observe(DistributedSource kernels, Well well, Well spread, double radius) {
    observations.replaceAll(
        point -> {
          Point at = point.at();
          Optional<NearWell> near =
              at == null ? Optional.empty() : kernels.near(well, spread, radius, at, point.cell());
          return near.map(point::within).orElse(point);
        });
  }

  private Grid grid() {
    return scenario.reservoir().grid();
  }

  private static String metres(double length) {
    return Decimals.format(length, 3) + " m";
  }
}
