package org.wellspring.yaml.singular;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.wellspring.input.Problem;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.singular.Bore;
import org.wellspring.physics.singular.Lattice;
import org.wellspring.physics.singular.SteadyFlow;
import org.wellspring.singular.SteadyModel;
import org.wellspring.yaml.kind.ModelKind;
import org.wellspring.yaml.model.Findings;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Reads the key {@code singularity-removal}. */
public final class SingularityKind implements ModelKind {
  /** In the order of {@link Face}. */
  static final List<String> SIDES = List.of("x-min", "x-max", "y-min", "y-max", "top", "bottom");

  private static final int MAX_CELLS = 2_000_000;

  /** The widest cell over the box's least size; a well has about six images for each. */
  private static final int MAX_FLATNESS = 100;

  private static final String USE_A_RESERVOIR =
      "Remove this, or describe a reservoir with 'grid', 'rock' and 'fluid'";

  @Override
  public Key key() {
    Amount permeability = Types.quantity("mD").positive();
    Type side = Types.either(Types.quantity("bar"), Types.choice("sealed"));
    return Key.optional(
        "singularity-removal",
        Types.block(
            Key.required(
                "size",
                Types.list(Types.quantity("m").positive()).exactly(3),
                "of the box, along x, y and the depth"),
            Key.optional("top", Types.quantity("m"), "the depth of the box's top").orElse("0 m"),
            Key.required(
                "cells",
                Types.list(Types.integer().atLeast(1)).exactly(3),
                "the finite elements along x, y and the depth"),
            Key.required(
                "permeability",
                Types.either(
                    permeability,
                    Types.list(
                        Types.either(Types.quantity("mD"), Types.list(Types.quantity("mD"))))),
                "one value; a list is refused"),
            Key.required("viscosity", Types.quantity("cP").positive(), "of the liquid"),
            Key.optional(
                    "density",
                    Types.quantity("kg/m3").positive(),
                    "for turbulent friction in the wells")
                .orElse("1000 kg/m3"),
            Key.optional(
                    "sides",
                    Types.block(
                        SIDES.stream()
                            .map(name -> Key.optional(name, side, "its pressure").orElse("sealed"))
                            .toList()),
                    "of the box")
                .orEmpty(),
            BoreKeys.key(),
            Key.optional(
                    "observations",
                    Types.map(Places.POINT),
                    "points whose pressure the summary gives: x, y and depth")
                .orEmpty(),
            Key.optional(
                "map-depth",
                Types.quantity("m"),
                "of the map; else that of the first well's middle"),
            Key.optional(
                    "splitting",
                    Types.choice("potential", "axial"),
                    "how a well's rate extends off its axis")
                .orElse("potential"),
            Key.optional(
                "phases",
                Types.either(Types.integer().atLeast(1), Types.list(Types.text()).atLeast(1)),
                "more than one is refused"),
            Key.optional("duration", Types.quantity("day"), "refused: the flow is steady")),
        "Steady flow between wells in a uniform box, with the true pressure near them");
  }

  @Override
  public Optional<SteadyModel> read(Value block, List<Problem> problems) {
    return Findings.gather(
        problems,
        findings -> {
          refuseOtherPhysics(block, findings.problems());
          return assemble(block, findings);
        });
  }

  private static void refuseOtherPhysics(Value block, List<Problem> problems) {
    if (block.get("permeability").isList()) {
      problems.add(
          block
              .get("permeability")
              .error(
                  "singularity removal does not cover a permeability tensor",
                  "Give one value, or describe a reservoir with 'grid', 'rock' and 'fluid'"));
    }
    block
        .find("phases")
        .filter(phases -> (phases.isList() ? phases.list().size() : phases.integer()) > 1)
        .ifPresent(
            phases ->
                problems.add(
                    phases.error(
                        "singularity removal does not cover several phases", USE_A_RESERVOIR)));
    block
        .find("duration")
        .ifPresent(
            duration ->
                problems.add(
                    duration.error(
                        "singularity removal does not cover flow that changes in time",
                        USE_A_RESERVOIR)));
  }

  private static @Nullable SteadyModel assemble(Value block, Findings findings) {
    Lattice lattice = lattice(block);
    Map<Face, ToDoubleFunction<Vector3D>> pressures = new EnumMap<>(Face.class);
    for (Face face : Face.values()) {
      Value side = block.get("sides").get(SIDES.get(face.ordinal()));
      if (side.isNumber()) {
        pressures.put(face, point -> side.number());
      }
    }
    boolean axial = block.get("splitting").text().equals("axial");
    BoreKeys reader = new BoreKeys(block, lattice, pressures.keySet(), axial);
    List<Bore> wells = List.copyOf(findings.readEach(block, "wells", reader::read).values());
    Map<String, Vector3D> observations =
        findings.readEach(
            block,
            "observations",
            (name, place) -> {
              Places.requirePlain(name, place);
              return BoreKeys.point(place, lattice);
            });
    if (axial && pressures.size() < SIDES.size()) {
      throw new Refusal(
          block.get("splitting"),
          "the axial splitting does not cover sealed sides",
          "Remove this, or give all six sides a pressure");
    }
    if (findings.hasErrors()) {
      return null;
    }
    if (wells.isEmpty()) {
      throw new Refusal(block.get("wells"), "there is no well", "Add one");
    }
    if (pressures.isEmpty() && wells.stream().noneMatch(well -> well.heel().holdsPressure())) {
      throw new Refusal(
          block.get("wells"),
          "nothing sets the level of pressure in this sealed box",
          "Give a side or a well a pressure");
    }
    double mobility = block.get("permeability").number() / block.get("viscosity").number();
    SteadyFlow flow =
        new SteadyFlow(
            lattice,
            mobility,
            pressures,
            wells,
            axial ? SteadyFlow.Splitting.AXIAL : SteadyFlow.Splitting.POTENTIAL);
    return new SteadyModel(flow, observations, mapDepth(block, flow));
  }

  private static Lattice lattice(Value block) {
    double[] size = block.get("size").numbers();
    int[] cells = block.get("cells").integers();
    if ((double) cells[0] * cells[1] * cells[2] > MAX_CELLS) {
      throw new Refusal(
          block.get("cells"),
          "there are more than " + MAX_CELLS + " cells",
          "Use fewer; the mesh need not resolve the wells");
    }
    double widest =
        IntStream.range(0, 3).mapToDouble(axis -> size[axis] / cells[axis]).max().orElseThrow();
    if (widest > MAX_FLATNESS * Arrays.stream(size).min().orElseThrow()) {
      throw new Refusal(
          block.get("cells"),
          "a cell is more than " + MAX_FLATNESS + " times as wide as the box is thin",
          "Use more cells along the long sides");
    }
    return new Lattice(
        new CartesianMesh(
            Spacing.graded(0, size[0], cells[0], 1),
            Spacing.graded(0, size[1], cells[1], 1),
            Spacing.graded(block.get("top").number(), size[2], cells[2], 1)));
  }

  private static double mapDepth(Value block, SteadyFlow flow) {
    Bore first = flow.wells().get(0);
    double depth =
        block
            .find("map-depth")
            .map(Value::number)
            .orElse(first.axis().at(first.axis().length() / 2).getZ());
    if (flow.lattice().axis(2).locate(depth) < 0) {
      throw new Refusal(
          block.get("map-depth"),
          "this is outside the box",
          "Give a depth between its top and its bottom");
    }
    return depth;
  }
}
