package org.wellspring.yaml.network;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wellspring.physics.network.Lattice;
import org.wellspring.physics.network.MatrixDiffusion;
import org.wellspring.physics.network.Piece;
import org.wellspring.physics.network.Uptake;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code network.matrix}. */
final class MatrixKeys {
  static final Amount CONCENTRATION = Types.quantity("kg/m3").atLeast(0);
  private static final int MAX_CELLS = 250_000;

  private MatrixKeys() {}

  static Key key() {
    Amount length = Types.quantity("m").positive();
    Type uptake =
        Types.block(
                Key.optional(
                    "first-order",
                    Types.quantity("1/s").atLeast(0),
                    "the constant k of the rate k C"),
                Key.optional(
                    "maximum",
                    Types.quantity("kg/m3/s").atLeast(0),
                    "the rate M of Michaelis and Menten's M C / (K + C)"),
                Key.optional("half-saturation", Types.quantity("kg/m3").positive(), "its K"))
            .exactlyOne("first-order", "maximum");
    return Key.required(
        "matrix",
        Types.block(
            Key.optional("origin", Places.POINT, "the box's corner of least x, y and z; else zero"),
            Key.required("size", Types.list(length).exactly(3), "of the box, along x, y and z"),
            Key.required(
                "cells", Types.list(Types.integer().atLeast(1)).exactly(3), "along x, y and z"),
            Key.optional(
                "reach",
                length,
                "keeps only the cells whose centres lie this near a conduit's axis"),
            Key.required("diffusivity", Types.quantity("m2/s").positive(), "of the solute"),
            Key.optional(
                    "solubility",
                    Types.number().positive(),
                    "the matrix's concentration over the conduits' free one, at equilibrium")
                .orElse("1"),
            Key.optional("initial", CONCENTRATION, "the concentration at the start")
                .orElse("0 kg/m3"),
            Key.optional("uptake", uptake, "what a volume of matrix consumes")),
        "the medium around the conduits");
  }

  static Lattice box(Value matrix) {
    int[] cells = matrix.get("cells").integers();
    if ((double) cells[0] * cells[1] * cells[2] > MAX_CELLS) {
      throw new Refusal(
          matrix.get("cells"),
          "there are more than " + MAX_CELLS + " cells",
          "Use fewer; they need not resolve the conduits");
    }
    return Lattice.box(
        matrix.find("origin").map(Value::numbers).orElse(new double[3]),
        matrix.get("size").numbers(),
        cells);
  }

  /** The cells of the box that are the matrix. */
  static Lattice within(Value matrix, Lattice box, List<Piece> pieces) {
    Lattice lattice =
        matrix.find("reach").map(reach -> box.around(pieces, reach.number())).orElse(box);
    if (pieces.stream()
        .flatMap(piece -> Stream.of(piece.at(0.01), piece.at(0.5), piece.at(0.99)))
        .anyMatch(point -> lattice.locate(point) < 0)) {
      throw new Refusal(
          matrix.get("reach"),
          "this leaves out cells that conduits pass through",
          "Make it at least as long as a cell");
    }
    long pairs = (long) lattice.size() * pieces.size();
    if (pairs > MatrixDiffusion.MOST_PAIRS) {
      throw new Refusal(
          matrix.get("cells"),
          lattice.size()
              + " cells times "
              + pieces.size()
              + " pieces of conduit are beyond the dense limit of "
              + MatrixDiffusion.MOST_PAIRS,
          "Use fewer cells, a longer piece-length, or a shorter reach");
    }
    return lattice;
  }

  static Uptake uptake(Value block) {
    if (block.has("first-order")) {
      Refusal.ifGiven(
          block,
          "first-order uptake does not saturate",
          "Remove this, or give 'maximum'",
          "half-saturation");
      return new Uptake.FirstOrder(block.get("first-order").number());
    }
    if (!block.has("half-saturation")) {
      throw new Refusal(
          block,
          "the uptake has no half-saturation",
          "Add it; for a constant rate, give one far below the concentrations");
    }
    return new Uptake.MichaelisMenten(
        block.get("maximum").number(), block.get("half-saturation").number());
  }

  /** Such as "x from 0 to 2 m, y from ...". */
  static String extent(Lattice box) {
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                "xyz".charAt(axis)
                    + " from "
                    + NetworkKind.show(box.origin()[axis])
                    + " to "
                    + NetworkKind.show(box.planes(axis)[box.counts()[axis]])
                    + " m")
        .collect(Collectors.joining(", "));
  }
}
