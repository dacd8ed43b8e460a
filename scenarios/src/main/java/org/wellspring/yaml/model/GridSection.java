package org.wellspring.yaml.model;

import org.wellspring.deck.keyword.Limits;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code grid}. */
final class GridSection {
  static final Amount LENGTH = Types.quantity("m").positive();
  static final Amount COUNT = Types.integer().atLeast(1);

  private GridSection() {}

  static Key key() {
    Type extent = Types.either(LENGTH, Types.list(LENGTH).atLeast(1));
    Key top = Key.optional("top", Types.quantity("m"), "the depth of the top").orElse("0 m");
    Type cartesian =
        Types.block(
            Key.required("kind", Types.choice("cartesian"), "boxes, from x = y = 0"),
            Key.required("cells", Types.list(COUNT).exactly(3), "the cells along x, y and z"),
            Key.required(
                "size",
                Types.list(extent).exactly(3),
                "along x, y and z: the whole length, or a list with that of each cell"),
            Key.optional(
                "growth",
                Types.list(Types.number().positive()).exactly(3),
                "along x, y and z: each cell's length over that of the one before"),
            top);
    Type radial =
        Types.block(
            Key.required("kind", Types.choice("radial"), "whole rings about x = y = 0"),
            Key.required("rings", COUNT, "how many; their radii grow by a constant ratio"),
            Key.required("inner-radius", LENGTH, "that of the well on the axis"),
            Key.required("outer-radius", LENGTH, "where the grid ends"),
            Key.optional("layers", COUNT, "how many; 1, or as many as thickness lists"),
            Key.required("thickness", extent, "the whole, or a list with that of each layer"),
            top);
    return Key.required("grid", Types.either(cartesian, radial), "the cells");
  }

  static Mesh read(Value grid) {
    return grid.get("kind").text().equals("radial") ? radial(grid) : cartesian(grid);
  }

  private static Mesh cartesian(Value grid) {
    int[] cells = grid.get("cells").integers();
    requireFewEnough(grid.get("cells"), (double) cells[0] * cells[1] * cells[2]);
    double[] growth = grid.find("growth").map(Value::numbers).orElse(new double[] {1, 1, 1});
    Spacing[] axes = new Spacing[3];
    for (int axis = 0; axis < 3; axis++) {
      double origin = axis == 2 ? grid.get("top").number() : 0;
      axes[axis] = spacing(grid.get("size").list().get(axis), origin, cells[axis], growth[axis]);
    }
    return new CartesianMesh(axes[0], axes[1], axes[2]);
  }

  private static Mesh radial(Value grid) {
    Value thickness = grid.get("thickness");
    int rings = grid.get("rings").integer();
    int layers =
        grid.find("layers")
            .map(Value::integer)
            .orElse(thickness.isList() ? thickness.list().size() : 1);
    requireFewEnough(grid.get("rings"), (double) rings * layers);
    Value outer = grid.get("outer-radius");
    Spacing radii = Spacing.logarithmic(grid.get("inner-radius").number(), outer.number(), rings);
    if (!radii.isSound()) {
      throw new Refusal(outer, "the outer radius is not beyond the inner one", "Raise it");
    }
    return new RadialMesh(radii, spacing(thickness, grid.get("top").number(), layers, 1));
  }

  private static Spacing spacing(Value extent, double origin, int cells, double growth) {
    if (extent.isList() && extent.list().size() != cells) {
      throw new Refusal(
          extent,
          "the list has " + extent.list().size() + " sizes for " + cells + " cells",
          "Give one for each cell, or the whole length");
    }
    if (extent.isList() && growth != 1) {
      throw new Refusal(
          extent, "listed sizes cannot also grow", "Set this axis's growth to 1, or give a length");
    }
    Spacing spacing =
        extent.isList()
            ? Spacing.of(origin, extent.numbers())
            : Spacing.graded(origin, extent.number(), cells, growth);
    if (!spacing.isSound()) {
      throw new Refusal(
          extent, "some cells are too thin to be told apart", "Make the cells more alike in size");
    }
    return spacing;
  }

  private static void requireFewEnough(Value where, double cells) {
    if (cells > Limits.CELLS) {
      throw new Refusal(where, "the grid has over " + Limits.CELLS + " cells", "Use fewer");
    }
  }
}
