package org.wellspring.yaml.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.choice.Sequence;
import org.wellspring.physics.fluid.Phase;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.physics.well.Well;
import org.wellspring.scenario.Scenario;
import org.wellspring.standalone.Study;
import org.wellspring.study.fingering.Disturbance;
import org.wellspring.study.fingering.Fingering;
import org.wellspring.study.fingering.FloodPath;
import org.wellspring.study.fingering.FrontalStability;
import org.wellspring.study.fingering.Inlets;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;
import org.wellspring.yaml.transport.RandomChoiceKind;
import org.wellspring.yaml.transport.TransportBlock;

/** The stability of a flood's front, and the growth of its fingers. */
final class FingeringKind implements StudyKind {
  private static final String INLETS = "inlets";
  private static final String INFLOW = "inflow";
  private static final String DISTURBANCE = "disturbance";
  private static final double COURANT = 0.9;

  @Override
  public String name() {
    return "fingering";
  }

  @Override
  public List<Key> keys() {
    return List.of(
        Key.optional(
            INLETS,
            Types.list(Types.text()),
            "The boundaries and injectors that distances count from; else those that feed the model"),
        Key.optional(
                INFLOW,
                Types.choice("water", "shock"),
                "What the inlets let in: water, or the mixture that flows behind the shock")
            .orElse("water"),
        Key.optional(
            DISTURBANCE,
            Types.block(
                Key.required("shape", Types.choice("comb", "sine"), "Square fingers, or a wave"),
                Key.required(
                    "fingers", Types.integer().atLeast(1), "Across the grid, or round each well"),
                Key.required("length", Types.quantity("m").positive(), "From root to tip"),
                Key.optional("base", Types.quantity("m").atLeast(0), "From the inlet to the roots")
                    .orElse("0 m")),
            "The front at the start, filled to the shock saturation; else it starts at the inlets"));
  }

  @Override
  public Study read(Value block, Value root, Scenario model, Findings findings) {
    Value kind = block.get("kind");
    Reservoir reservoir = model.reservoir();
    if (reservoir.fluid().has(Phase.GAS)
        || !reservoir.fluid().has(Phase.OIL)
        || !reservoir.fluid().has(Phase.WATER)
        || reservoir.grid().continua().isDual()) {
      throw new Refusal(
          kind,
          "fingering is studied for oil and water in one continuum",
          "Give both liquids, and neither gas nor fractures");
    }
    FrontalStability front = FrontalStability.of(model.initial()).get(0);
    if (!front.hasMobileOil()) {
      throw new Refusal(
          kind, "no oil can move, so there is no front", "Lower the initial water saturation");
    }
    Inlets inlets = inlets(block, model);
    boolean mixture = block.get(INFLOW).text().equals("shock");
    if (mixture && (!inlets.wells().isEmpty() || !front.hasShock())) {
      throw new Refusal(
          block.get(INFLOW),
          front.hasShock() ? "a well cannot inject a mixture" : "these curves make no shock",
          "Give 'inflow: water'");
    }
    Disturbance disturbance =
        block
            .find(DISTURBANCE)
            .map(given -> disturbance(given, FloodPath.of(model, inlets)))
            .orElse(Disturbance.NONE);
    boolean gravity = reservoir.gravity() > 0 && reservoir.grid().dimensions().nz() > 1;
    if (gravity || reservoir.curves().hasCapillarity()) {
      findings.warn(
          kind,
          (gravity ? "gravity" : "capillary pressure")
              + " acts in the run, but the verdict weighs viscous forces alone",
          "Judge by the growth of the fingers too");
    }
    Scenario flood = root.has(TransportBlock.KEY) ? model : sampled(block, model);
    return new Fingering(flood, inlets, disturbance, mixture);
  }

  /** A flat front in uniform rock would stay flat, unless each column has its own samples. */
  private static Scenario sampled(Value block, Scenario model) {
    RandomChoiceKind scheme = new RandomChoiceKind();
    Optional<String> misfit = scheme.misfit(model);
    if (misfit.isPresent()) {
      throw new Refusal(
          block.get("kind"),
          "the study's scheme random-choice cannot handle " + misfit.get(),
          "Name another, such as 'transport: {scheme: upwind}'");
    }
    if (!model.extensions().isEmpty()) {
      throw new Refusal(
          block.get("kind"),
          "the study chooses no scheme for a model with added participants",
          "Name one under 'transport', or remove them");
    }
    return scheme.with(
        model, block.has(DISTURBANCE) ? Sequence.SQUARE_ROOT : Sequence.BY_COLUMN, 0, COURANT);
  }

  private static Inlets inlets(Value block, Scenario model) {
    Inlets inlets = block.find(INLETS).map(names -> named(names, model)).orElse(Inlets.of(model));
    if (inlets.isEmpty()) {
      throw new Refusal(
          block.find(INLETS).orElse(block.get("kind")),
          "water has no inlet",
          "Add an injector, or a boundary that lets water in");
    }
    return inlets;
  }

  private static Inlets named(Value names, Scenario model) {
    List<Boundary> sides = new ArrayList<>();
    List<Well> wells = new ArrayList<>();
    for (Value name : names.list()) {
      int before = sides.size() + wells.size();
      model.boundaries().stream()
          .filter(side -> side.name().equals(name.text()))
          .forEach(sides::add);
      model.wells().stream()
          .filter(well -> well.name().equals(name.text()) && Inlets.cellsOf(well).length > 0)
          .forEach(wells::add);
      if (sides.size() + wells.size() == before) {
        throw new Refusal(
            name, "there is no boundary or injector " + name.text(), "Give the name of one");
      }
    }
    return new Inlets(sides, wells);
  }

  private static Disturbance disturbance(Value given, FloodPath path) {
    Disturbance disturbance =
        new Disturbance(
            Disturbance.Shape.valueOf(given.get("shape").text().toUpperCase(Locale.ROOT)),
            given.get("fingers").integer(),
            given.get("length").number(),
            given.get("base").number());
    if (disturbance.fingers() > path.mostFingers()) {
      throw new Refusal(
          given.get("fingers"),
          "the cells across the flow can show only " + (int) path.mostFingers() + " fingers",
          "Give each finger and each gap at least one cell");
    }
    if (disturbance.base() + disturbance.length() >= path.end()) {
      throw new Refusal(given.get("length"), "the fingers reach beyond the grid", "Shorten them");
    }
    if (!disturbance.showsOn(path)) {
      throw new Refusal(
          given.get("length"),
          "the fingers are too short to show on these cells",
          "Lengthen them, or refine the grid");
    }
    return disturbance;
  }
}
