package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.mesh.Trajectory.Piece;
import org.wellspring.physics.well.Completion;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Where a well is open: in a column, in listed cells, or along a path. */
final class WellPath {
  /** In m. */
  private static final double USUAL_DIAMETER = 0.2;

  private static final String ON_AXIS = "a radial grid takes only vertical wells on its axis";

  private final Value well;
  private final Formation formation;
  private final WellSite site;
  private final Optional<Holes> drilled;

  WellPath(Value well, Formation formation, WellSite site) {
    this.well = well;
    this.formation = formation;
    this.site = site;
    List<String> given =
        Stream.of("cell", "cells", "trajectory", "survey").filter(well::has).toList();
    if (given.size() > 1) {
      throw new Refusal(well, String.join(" and ", given) + " exclude each other", "Keep one");
    }
    if (formation.mesh() instanceof RadialMesh) {
      Refusal.ifGiven(
          well, ON_AXIS, "Remove this, and give layers", "trajectory", "survey", "direction");
    } else if (given.isEmpty()) {
      throw new Refusal(
          well, "the well has no place", "Add one of cell, cells, trajectory, survey");
    }
    drilled = Holes.read(well);
    if (drilled.isPresent()) {
      Refusal.ifGiven(
          well, "the " + given.get(0) + " sets this", "Remove it", "layers", "direction");
    }
  }

  static List<Key> keys() {
    Type cell = Types.list(GridSection.COUNT).exactly(3);
    List<Key> keys =
        new ArrayList<>(
            List.of(
                Key.optional(
                    "cell",
                    Types.either(Types.list(GridSection.COUNT).exactly(2), cell),
                    "the column [i, j] or the cell [i, j, k], from 1"),
                Places.layersKey(),
                Key.optional(
                    "cells", Types.list(cell).atLeast(1), "each [i, j, k], from heel to toe"),
                Key.optional(
                        "direction",
                        Types.choice("x", "y", "z"),
                        "the axis that it follows in them")
                    .orElse("z")));
    keys.addAll(Holes.keys());
    keys.add(
        Key.optional("diameter", GridSection.LENGTH, "else 0.2 m, or a radial grid's inner one"));
    return keys;
  }

  /** The stem and the branches, where the well has these connections. */
  Holes holes(List<List<Completion>> open) {
    return drilled.orElseGet(() -> CellLine.of(open).holes(well));
  }

  /** For each hole, the connections to active cells that pass fluid, from heel to toe. */
  List<List<Completion>> completions(double skin) {
    List<List<Completion>> open = site.checked(well, () -> connect(skin));
    return drilled.isPresent() ? open : List.of(CellLine.of(open).measured(open.get(0)));
  }

  private List<List<Completion>> connect(double skin) {
    if (formation.mesh() instanceof RadialMesh rings) {
      return List.of(onAxis(rings, skin));
    }
    double diameter = diameter(USUAL_DIAMETER);
    if (drilled.isPresent()) {
      return drilled.get().connect(site, diameter, skin);
    }
    Axis axis = Axis.valueOf(well.get("direction").text().toUpperCase(Locale.ROOT));
    return List.of(
        pieces(axis).stream()
            .flatMap(piece -> site.connect(piece, diameter, skin).stream())
            .toList());
  }

  private List<Completion> onAxis(RadialMesh rings, double skin) {
    double diameter = diameter(2 * rings.rings().first());
    List<Completion> open = new ArrayList<>();
    for (Piece piece : pieces(Axis.Z)) {
      if (rings.dimensions().i(piece.cell()) > 0) {
        throw new Refusal(well, ON_AXIS, "Keep to cells with i = 1");
      }
      open.addAll(
          site.connect(
              piece,
              diameter,
              skin,
              cell -> rings.connectionFactor(cell, formation.rock(), diameter, skin)));
    }
    return open;
  }

  private double diameter(double otherwise) {
    return well.find("diameter").map(Value::number).orElse(otherwise);
  }

  /** The listed cells, each crossed through its centre. Their measured depths are not known yet. */
  private List<Piece> pieces(Axis axis) {
    Dimensions size = formation.mesh().dimensions();
    List<Integer> cells = cells(size);
    List<Piece> pieces = new ArrayList<>();
    for (int cell : cells) {
      if (cells.indexOf(cell) < pieces.size()) {
        throw new Refusal(
            well.get("cells"), "cell " + size.label(cell) + " is listed twice", "Keep one");
      }
      Point low = face(cell, axis, 0);
      Point high = face(cell, axis, 1);
      Piece last = pieces.isEmpty() ? null : pieces.get(pieces.size() - 1);
      Point ahead = face(cells.get(Math.min(1, cells.size() - 1)), axis, 0);
      boolean back =
          last == null
              ? ahead.along(axis) < low.along(axis)
              : last.to().distanceTo(high) < last.to().distanceTo(low);
      pieces.add(new Piece(cell, back ? high : low, back ? low : high, Double.NaN, Double.NaN));
    }
    return pieces;
  }

  /**
   * The middle of a cell's lower (0) or higher (1) side along an axis. Rings have theirs on the
   * axis.
   */
  private Point face(int cell, Axis axis, int side) {
    Mesh mesh = formation.mesh();
    Dimensions size = mesh.dimensions();
    double depth = place(mesh.layers(), size.k(cell), axis == Axis.Z, side);
    return mesh instanceof CartesianMesh box
        ? new Point(
            place(box.x(), size.i(cell), axis == Axis.X, side),
            place(box.y(), size.j(cell), axis == Axis.Y, side),
            depth)
        : new Point(0, 0, depth);
  }

  private static double place(Spacing spacing, int index, boolean crossed, int side) {
    return crossed ? spacing.edges()[index + side] : spacing.middle(index);
  }

  private List<Integer> cells(Dimensions size) {
    if (well.has("cells") || (well.has("cell") && well.get("cell").list().size() == 3)) {
      Refusal.ifGiven(well, "the cells already name their layers", "Remove this", "layers");
      List<Value> listed = well.has("cells") ? well.get("cells").list() : List.of(well.get("cell"));
      return listed.stream().map(cell -> Places.cell(cell, size)).toList();
    }
    int top = well.find("cell").map(column -> Places.cell(column, size)).orElse(0);
    return Places.layers(well, size).stream().map(k -> top + size.index(0, 0, k)).toList();
  }
}
