package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Peaceman;
import org.wellspring.physics.grid.Continua;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.CartesianMesh;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.physics.mesh.Trajectory;
import org.wellspring.physics.well.Completion;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** Where a well is open: in a column, in listed cells, or along a trajectory. */
record WellPath(Value well, Formation formation) {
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
    Map<Integer, List<Completion>> byPlace = new LinkedHashMap<>();
    for (Medium medium : formation.conducting()) {
      checkedFactors(medium, skin)
          .forEach(
              (place, factor) -> {
                List<Completion> here = byPlace.computeIfAbsent(place, any -> new ArrayList<>());
                int cell = formation.active(medium, place);
                if (cell >= 0 && factor > 0) {
                  here.add(new Completion(cell, factor, formation.grid().depth()[cell]));
                }
              });
    }
    List<Completion> open = byPlace.values().stream().flatMap(List::stream).toList();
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

  private Map<Integer, Double> checkedFactors(Medium medium, double skin) {
    try {
      return factors(medium, skin);
    } catch (IllegalArgumentException e) {
      // What follows a semicolon is advice for decks.
      String cause = String.valueOf(e.getMessage()).replaceFirst(";.*", "");
      throw new Refusal(well, cause, "Raise the skin, narrow the well or widen the cells");
    }
  }

  private Map<Integer, Double> factors(Medium medium, double skin) {
    List<String> given = Stream.of("cell", "cells", "trajectory").filter(well::has).toList();
    if (given.size() > 1) {
      throw new Refusal(well, String.join(" and ", given) + " exclude each other", "Keep one");
    }
    if (!(formation.mesh() instanceof CartesianMesh box)) {
      return onAxis((RadialMesh) formation.mesh(), medium, skin);
    }
    if (given.isEmpty()) {
      throw new Refusal(well, "the well has no place", "Add one of cell, cells, trajectory");
    }
    double diameter = diameter(USUAL_DIAMETER);
    Peaceman peaceman = new Peaceman(formation.points().places(), medium.rock());
    if (well.has("trajectory")) {
      Refusal.ifGiven(well, "the trajectory sets this", "Remove it", "layers", "direction");
      List<Point> points =
          well.get("trajectory").list().stream().map(point -> Places.point(point, box)).toList();
      return new Trajectory(points).connectionFactors(box, peaceman, diameter, skin);
    }
    Axis axis = Axis.valueOf(well.get("direction").text().toUpperCase(Locale.ROOT));
    OptionalDouble none = OptionalDouble.empty();
    return each(medium, cell -> peaceman.connectionFactor(cell, axis, diameter, skin, none, none));
  }

  private Map<Integer, Double> onAxis(RadialMesh rings, Medium medium, double skin) {
    String cause = "a radial grid takes only vertical wells on its axis";
    Refusal.ifGiven(well, cause, "Remove this, and give layers", "trajectory", "direction");
    double diameter = diameter(2 * rings.rings().first());
    return each(
        medium,
        cell -> {
          if (rings.dimensions().i(cell) > 0) {
            throw new Refusal(well, cause, "Keep to cells with i = 1");
          }
          return rings.connectionFactor(cell, medium.rock(), diameter, skin);
        });
  }

  private double diameter(double otherwise) {
    return well.find("diameter").map(Value::number).orElse(otherwise);
  }

  private Map<Integer, Double> each(Medium medium, IntToDoubleFunction factor) {
    Map<Integer, Double> factors = new LinkedHashMap<>();
    Dimensions size = formation.mesh().dimensions();
    for (int cell : cells(size)) {
      if (factors.put(cell, formation.active(medium, cell) < 0 ? 0 : factor.applyAsDouble(cell))
          != null) {
        throw new Refusal(
            well.get("cells"), "cell " + size.label(cell) + " is listed twice", "Keep one");
      }
    }
    return factors;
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
