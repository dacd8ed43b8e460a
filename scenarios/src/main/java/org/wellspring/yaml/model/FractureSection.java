package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wellspring.deck.keyword.Limits;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Fractures;
import org.wellspring.physics.geometry.RockArrays;
import org.wellspring.physics.geometry.ShapeFactor;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code fractures}: a second continuum, and the blocks into which it cuts the rock. */
final class FractureSection {
  static final String KEY = "fractures";
  private static final Property LENGTH = new Property(GridSection.LENGTH);
  private static final Property SIGMA = new Property(Types.quantity("1/m2").atLeast(0));
  private static final List<String> AXES = List.of("x", "y", "z");

  private FractureSection() {}

  static Key key() {
    Type sides =
        Types.block(
            AXES.stream()
                .map(
                    axis ->
                        Key.optional(
                            axis, LENGTH.type(), "the spacing of the fractures across " + axis))
                .toList());
    List<Key> keys = new ArrayList<>();
    keys.add(
        Key.optional(
                "kind",
                Types.choice("dual-porosity", "dual-permeability"),
                "with dual permeability, fluid also flows from block to block of the matrix")
            .orElse("dual-porosity"));
    keys.addAll(Medium.keys());
    keys.add(
        Key.required(
            "shape-factor",
            Types.either(Types.choice("warren-root", "kazemi", "lim-aziz"), SIGMA.type()),
            "a formula in the block size, or its value"));
    keys.add(
        Key.optional(
            "block-size",
            Types.either(GridSection.LENGTH, sides),
            "the side of cubes, or the sides along one, two or three axes"));
    keys.add(
        Key.optional("gravity-drainage", Types.flag(), "whether gravity drains the blocks")
            .orElse("false"));
    keys.add(
        Key.optional(
            "block-height", LENGTH.type(), "for gravity drainage; else the block size along z"));
    keys.add(
        Key.optional(
            "curves",
            CurveSection.key().type(),
            "else straight lines, without residuals or capillarity"));
    keys.add(Key.optional("initial", InitialSection.key().type(), "else that of the rock"));
    return Key.optional(
        KEY,
        Types.block(keys),
        "a second continuum, whose porosity and permeability are those of the bulk rock");
  }

  static Fractures read(Value root, Mesh mesh, Medium matrix, Medium fractures) {
    Value block = fractures.block();
    if (2L * mesh.dimensions().size() > Limits.CELLS) {
      throw new Refusal(
          block, "with fractures, the grid has over " + Limits.CELLS + " cells", "Use fewer");
    }
    for (int cell = 0; cell < mesh.dimensions().size(); cell++) {
      if (matrix.rock().porosity()[cell] + fractures.rock().porosity()[cell] > 1) {
        throw new Refusal(
            block.get("porosity"),
            "with that of the rock, it exceeds 1 in cell " + mesh.dimensions().label(cell),
            "Give the fractures' share of the bulk volume");
      }
    }
    Map<Axis, double[]> sides = sides(block, mesh);
    return new Fractures(
        block.get("kind").text().equals("dual-porosity")
            ? Continua.DUAL_POROSITY
            : Continua.DUAL_PERMEABILITY,
        shapeFactors(block, mesh, matrix.rock(), sides),
        heights(root, mesh, sides));
  }

  /** Warns of matrix that the input cuts off from the fractures, perhaps by an oversight. */
  static void warnOfSealedBlocks(Formation formation, Findings findings) {
    Medium matrix = formation.media().get(0);
    Medium fractures = formation.media().get(1);
    RockArrays rock = matrix.rock();
    Dimensions size = formation.mesh().dimensions();
    int[] porous =
        IntStream.range(0, size.size())
            .filter(cell -> formation.active(matrix, cell) >= 0)
            .toArray();
    if (formation.grid().continua() == Continua.DUAL_POROSITY) {
      Arrays.stream(porous)
          .filter(cell -> formation.active(fractures, cell) < 0)
          .findFirst()
          .ifPresent(
              cell ->
                  findings.warn(
                      fractures.block().get("porosity"),
                      "nothing can enter or leave the matrix where it has no fractures, as in cell "
                          + size.label(cell),
                      "Give the fractures porosity there, take it from the rock too, or use 'kind: dual-permeability'"));
    }
    Arrays.stream(porous)
        .filter(cell -> formation.active(fractures, cell) >= 0)
        .filter(cell -> rock.permX()[cell] == 0 && rock.permY()[cell] + rock.permZ()[cell] > 0)
        .findFirst()
        .ifPresent(
            cell ->
                findings.warn(
                    matrix.block().get("permeability"),
                    "the transfer takes the matrix's permeability along x, and stops where it has none, as in cell "
                        + size.label(cell),
                    "Give it one along x"));
  }

  private static Map<Axis, double[]> sides(Value block, Mesh mesh) {
    Map<Axis, double[]> sides = new EnumMap<>(Axis.class);
    for (Axis axis : Axis.values()) {
      block
          .find("block-size")
          .flatMap(
              size -> size.isNumber() ? Optional.of(size) : size.find(AXES.get(axis.ordinal())))
          .ifPresent(side -> sides.put(axis, LENGTH.read(side, mesh)));
    }
    return sides;
  }

  private static double[] shapeFactors(
      Value block, Mesh mesh, RockArrays matrix, Map<Axis, double[]> sides) {
    Value given = block.get("shape-factor");
    if (!given.isText()) {
      Refusal.ifGiven(
          block,
          "the shape factor is already a value",
          "Name a formula for it, or remove this; gravity drainage takes block-height",
          "block-size");
      return SIGMA.read(given, mesh);
    }
    if (sides.isEmpty()) {
      throw new Refusal(
          given,
          "this formula needs the size of the blocks",
          "Add, say, 'block-size: {x: 2 m, y: 2 m}'");
    }
    ShapeFactor formula =
        ShapeFactor.valueOf(given.text().toUpperCase(Locale.ROOT).replace('-', '_'));
    double[] factors = new double[mesh.dimensions().size()];
    for (int cell = 0; cell < factors.length; cell++) {
      factors[cell] = formula.of(isotropicSides(sides, matrix, cell));
      if (!Double.isFinite(factors[cell])) {
        throw new Refusal(
            given,
            "the formula has no finite value in cell " + mesh.dimensions().label(cell),
            "Give the matrix a permeability along x, and the blocks a real size");
      }
    }
    return factors;
  }

  /** The transfer takes the permeability along x, so each side is stretched by sqrt(kx / k). */
  private static double[] isotropicSides(Map<Axis, double[]> sides, RockArrays matrix, int cell) {
    double kx = matrix.permX()[cell];
    return sides.entrySet().stream()
        .mapToDouble(
            side -> {
              double k = matrix.permeability(side.getKey())[cell];
              return side.getValue()[cell] * (k == kx ? 1 : Math.sqrt(kx / k));
            })
        .toArray();
  }

  private static double[] heights(Value root, Mesh mesh, Map<Axis, double[]> sides) {
    Value block = root.get(KEY);
    Value drainage = block.get("gravity-drainage");
    if (!drainage.flag()) {
      Refusal.ifGiven(
          block,
          "only gravity drainage uses this",
          "Add 'gravity-drainage: true', or remove it",
          "block-height");
      return new double[mesh.dimensions().size()];
    }
    if (Findings.isSound(root, "gravity") && !root.get("gravity").flag()) {
      throw new Refusal(
          drainage, "nothing drains without gravity", "Remove this, or 'gravity: false'");
    }
    return block
        .find("block-height")
        .map(height -> LENGTH.read(height, mesh))
        .or(() -> Optional.ofNullable(sides.get(Axis.Z)))
        .orElseThrow(() -> new Refusal(drainage, "the blocks have no height", "Add block-height"));
  }
}
