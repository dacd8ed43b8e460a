package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.physics.mesh.Trajectory.Piece;
import org.wellspring.physics.well.Completion;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Where a well is open: in a column, in listed cells, or along a trajectory. */
record WellPath(Value well, Formation formation, WellSite site) {
  /** In m. */
  private static final double USUAL_DIAMETER = 0.2;

  static List<Key> keys() {
    Type cell = Types.list(GridSection.COUNT).exactly(3);
    return List.of(
        Key.optional(
            "cell",
            Types.either(Types.list(GridSection.COUNT).exactly(2), cell),
            "the column [i, j] or the cell [i, j, k], from 1"),
        Places.layersKey(),
        Key.optional("cells", Types.list(cell).atLeast(1), "each [i, j, k], from heel to toe"),
        Key.optional("direction", Types.choice("x", "y", "z"), "the axis that it follows in them")
            .orElse("z"),
        Key.optional(
            "trajectory",
            Types.list(Places.POINT).atLeast(2),
            "the open part as points [x, y, depth], from heel to toe"),
        Key.optional("diameter", GridSection.LENGTH, "else 0.2 m, or a radial grid's inner one"));
  }

  /** The connections to active cells that pass fluid, from heel to toe. */
  List<Completion> completions(double skin) {
    List<Completion> open = checked(skin);
    if (open.isEmpty() && formation.grid().continua() == Continua.DUAL_POROSITY) {
      throw new Refusal(
          well,
          "the well meets no fracture that passes fluid, and with dual porosity the matrix cannot flow to it",
          "Move it, or give the fractures 'kind: dual-permeability'");
    }
    if (open.isEmpty()) {
      throw new Refusal(well, "the well meets no cell that has pores and passes fluid", "Move it");
    }
    return open;
  }

  private List<Completion> checked(double skin) {
    try {
      return connect(skin);
    } catch (IllegalArgumentException e) {
      // What follows a semicolon is advice for decks.
      String cause = String.valueOf(e.getMessage()).replaceFirst(";.*", "");
      throw new Refusal(well, cause, "Raise the skin, narrow the well or widen the cells");
    }
  }

  private List<Completion> connect(double skin) {
    List<String> given = Stream.of("cell", "cells", "trajectory").filter(well::has).toList();
    if (given.size() > 1) {
      throw new Refusal(well, String.join(" and ", given) + " exclude each other", "Keep one");
    }
    if (!(formation.mesh() instanceof CartesianMesh box)) {
      return onAxis((RadialMesh) formation.mesh(), skin);
    }
    if (given.isEmpty()) {
      throw new Refusal(well, "the well has no place", "Add one of cell, cells, trajectory");
    }
    double diameter = diameter(USUAL_DIAMETER);
    List<Piece> pieces;
    if (well.has("trajectory")) {
      Refusal.ifGiven(well, "the trajectory sets this", "Remove it", "layers", "direction");
      List<Point> points =
          well.get("trajectory").list().stream().map(point -> Places.point(point, box)).toList();
      pieces = Trajectory.through(points, Math.max(0, points.get(0).depth())).cut(site.locator());
    } else {
      pieces = pieces(Axis.valueOf(well.get("direction").text().toUpperCase(Locale.ROOT)));
    }
    return pieces.stream().flatMap(piece -> site.connect(piece, diameter, skin).stream()).toList();
  }

  private List<Completion> onAxis(RadialMesh rings, double skin) {
    String cause = "a radial grid takes only vertical wells on its axis";
    Refusal.ifGiven(well, cause, "Remove this, and give layers", "trajectory", "direction");
    double diameter = diameter(2 * rings.rings().first());
    List<Completion> open = new ArrayList<>();
    for (Piece piece : pieces(Axis.Z)) {
      if (rings.dimensions().i(piece.cell()) > 0) {
        throw new Refusal(well, cause, "Keep to cells with i = 1");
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

  /** The listed cells, each crossed through its centre. The hole above the first is vertical. */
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
      Point from = back ? high : low;
      double start =
          last == null ? Math.max(0, from.depth()) : last.end() + last.to().distanceTo(from);
      pieces.add(new Piece(cell, from, back ? low : high, start, start + low.distanceTo(high)));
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
