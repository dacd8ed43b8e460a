package org.wellspring.yaml.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wellspring.deck.keyword.Range;
import org.wellspring.physics.geometry.CornerPoints;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.grid.Grid;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.CellLocator;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.scenario.Observation;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.ListOf;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Finds the cells, layers and points that a user names. Cells are in natural order. */
public final class Places {
  public static final ListOf POINT = Types.list(Types.quantity("m")).exactly(3);

  private Places() {}

  static Key layersKey() {
    return Key.optional(
        "layers", Types.list(GridSection.COUNT).exactly(2), "the first and the last; else all");
  }

  /** The layers that a block asks for, from 0. */
  static List<Integer> layers(Value block, Dimensions size) {
    int[] range = block.find("layers").map(Value::integers).orElse(new int[] {1, size.nz()});
    if (range[0] > range[1] || range[1] > size.nz()) {
      throw new Refusal(
          block.get("layers"),
          "there are no layers " + range[0] + " to " + range[1],
          "Give the first and then the last, from 1 to " + size.nz());
    }
    return IntStream.range(range[0] - 1, range[1]).boxed().toList();
  }

  /** The cell [i, j, k], or the top one of the column [i, j]. */
  static int cell(Value indices, Dimensions size) {
    int[] at = indices.integers();
    int k = at.length > 2 ? at[2] : 1;
    if (at[0] > size.nx() || at[1] > size.ny() || k > size.nz()) {
      throw new Refusal(
          indices,
          Arrays.toString(at) + " is outside the grid",
          "Count cells from (1,1,1) to " + size.label(size.size() - 1));
    }
    return size.index(at[0] - 1, at[1] - 1, k - 1);
  }

  static Point point(Value coordinates) {
    double[] at = coordinates.numbers();
    return new Point(at[0], at[1], at[2]);
  }

  /** A point that lies in the mesh. */
  public static Point point(Value coordinates, Mesh mesh) {
    Point point = point(coordinates);
    if (mesh.locate(point) < 0) {
      throw new Refusal(coordinates, "the point is outside the grid", "Keep " + extent(mesh));
    }
    return point;
  }

  /** Refuses a name that cannot be part of a summary column's. */
  public static void requirePlain(String name, Value where) {
    if (!name.matches("[\\p{L}\\p{N}_-]+")) {
      throw new Refusal(where, "'" + name + "' cannot be a name", "Use letters, digits, - and _");
    }
  }

  private static String extent(Mesh mesh) {
    String plan =
        mesh instanceof CartesianMesh box
            ? span("x", box.x()) + ", " + span("y", box.y())
            : span("the radius", ((RadialMesh) mesh).rings());
    return plan + " and " + span("the depth", mesh.layers());
  }

  private static String span(String name, Spacing axis) {
    return name + " from " + Range.show(axis.first()) + " to " + Range.show(axis.last()) + " m";
  }

  static Key observationsKey() {
    Type place =
        Types.block(
                Key.optional("at", POINT, "x, y and depth"),
                Key.optional(
                    "cell", Types.list(GridSection.COUNT).exactly(3), "i, j and k, from 1"),
                Key.optional(
                    "in",
                    Types.choice("fractures", "matrix"),
                    "the continuum; else the fractures, where the cell has any"))
            .exactlyOne("at", "cell");
    return Key.optional("observations", Types.map(place), "points whose cells the summary follows")
        .orEmpty();
  }

  /** An observation on a grid; without a mesh, that of a deck. */
  static Observation observation(
      String name, Value place, Grid grid, CornerPoints points, @Nullable Mesh mesh) {
    int cell;
    if (place.has("cell")) {
      cell = cell(place.get("cell"), mesh == null ? grid.dimensions() : mesh.dimensions());
    } else if (mesh != null) {
      cell = mesh.locate(point(place.get("at"), mesh));
    } else if (grid.continua().isDual()) {
      throw new Refusal(
          place, "a point cannot name a continuum of a deck's grid", "Give 'cell: [i, j, k]'");
    } else {
      cell = new CellLocator(points).locate(point(place.get("at")));
      if (cell < 0) {
        throw new Refusal(
            place.get("at"),
            "the point is outside the grid",
            "Check its coordinates and units, or give 'cell: [i, j, k]'");
      }
    }
    int active = grid.activeIndex()[cell];
    if (!grid.continua().isDual()) {
      Refusal.ifGiven(place, "the rock has no fractures", "Remove this", "in");
    } else if (mesh == null) {
      Refusal.ifGiven(
          place,
          "a deck's layers name the continuum",
          "Remove this; the fractures are the lower half of the layers",
          "in");
    } else {
      int fracture = grid.activeIndex()[cell + mesh.dimensions().size()];
      active =
          place.find("in").map(in -> in.text().equals("fractures")).orElse(fracture >= 0)
              ? fracture
              : active;
    }
    if (active < 0) {
      throw new Refusal(
          place, "cell " + grid.dimensions().label(cell) + " is inactive", "Move the point");
    }
    return new Observation(name, active, place.find("at").map(Places::point).orElse(null));
  }
}
