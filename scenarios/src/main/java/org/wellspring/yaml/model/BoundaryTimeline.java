package org.wellspring.yaml.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.wellspring.physics.boundary.Boundary;
import org.wellspring.physics.boundary.Condition;
import org.wellspring.physics.geometry.Axis;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.grid.Dimensions;
import org.wellspring.physics.mesh.Mesh;
import org.wellspring.physics.mesh.RadialMesh;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** A boundary of the key {@code boundaries}, as the schedule changes it. */
final class BoundaryTimeline {
  private static final List<String> BOX_SIDES =
      List.of("x-min", "x-max", "y-min", "y-max", "top", "bottom");
  private static final List<String> RING_SIDES = List.of("inner", "outer", "top", "bottom");

  private static final Amount FLUX = Types.quantity("m/day");

  private final String name;
  private final Face side;
  private final List<Boundary.Opening> openings = new ArrayList<>();
  private final List<Boundary.Setting> settings = new ArrayList<>();
  // The cells on the side in natural order, and the place among them of each opening.
  private final int[] places;
  private final int[] placeOfOpening;

  private double datum;
  private Condition condition;

  /** Places a boundary. Its datum is by default that of an equilibrium, if the side is upright. */
  BoundaryTimeline(String name, Value boundary, Formation formation, Optional<Value> initialDatum) {
    this.name = name;
    Mesh mesh = formation.mesh();
    side = side(boundary.get("side"), mesh);
    boolean level = side.axis() == Axis.Z;
    if (level) {
      Refusal.ifGiven(boundary, "this side lies in one layer", "Remove this", "layers");
    }
    List<Integer> layers = Places.layers(boundary, mesh.dimensions());
    places =
        Arrays.stream(mesh.cellsOn(side))
            .filter(cell -> layers.contains(mesh.dimensions().k(cell)))
            .toArray();
    for (int cell : places) {
      open(formation, cell);
    }
    if (openings.isEmpty()) {
      throw new Refusal(
          boundary, "no cell on this side has pores and passes fluid", "Remove the boundary");
    }
    openings.sort(Comparator.comparingInt(Boundary.Opening::cell));
    placeOfOpening =
        openings.stream()
            .mapToInt(
                opening ->
                    formation.grid().naturalIndex()[opening.cell()] % mesh.dimensions().size())
            .map(cell -> Arrays.binarySearch(places, cell))
            .toArray();
    double[] edges = mesh.layers().edges();
    double middle = 0.5 * (edges[layers.get(0)] + edges[layers.get(layers.size() - 1) + 1]);
    datum = level ? openings.get(0).depth() : initialDatum.map(Value::number).orElse(middle);
    condition = condition(boundary);
  }

  /** Opens a cell's face to each medium that conducts. They share its area as they conduct. */
  private void open(Formation formation, int place) {
    Mesh mesh = formation.mesh();
    Map<Integer, Double> halves = new TreeMap<>();
    for (Medium medium : formation.conducting()) {
      double half = mesh.halfTransmissibility(place, side, medium.rock());
      if (formation.active(medium, place) >= 0 && half > 0) {
        halves.put(formation.active(medium, place), half);
      }
    }
    double sum = halves.values().stream().mapToDouble(Double::doubleValue).sum();
    halves.forEach(
        (cell, half) ->
            openings.add(
                new Boundary.Opening(
                    cell, half, mesh.area(place, side) * (half / sum), mesh.depth(place, side))));
  }

  static Key key() {
    String[] sides =
        Stream.concat(BOX_SIDES.stream(), RING_SIDES.stream()).distinct().toArray(String[]::new);
    Type boundary =
        conditionType(
            Key.required("side", Types.choice(sides), "inner and outer are for radial grids"),
            Places.layersKey());
    return Key.optional("boundaries", Types.map(boundary), "open sides by name; others are sealed")
        .orEmpty();
  }

  /** The keys of a condition, after some others. */
  static Type conditionType(Key... others) {
    List<Key> keys = new ArrayList<>(List.of(others));
    keys.add(Key.optional("pressure", FluidSection.PRESSURE, "that of still water at the datum"));
    keys.add(
        Key.optional(
            "datum",
            Types.quantity("m"),
            "the depth of the pressure; else the initial datum, or the side's middle"));
    keys.add(
        Key.optional(
            "pressures",
            forEachFace(FluidSection.PRESSURE, "bar"),
            "one for the middle of each face of the side: x fastest, then y, then z"));
    keys.add(Key.optional("rate", Types.quantity("m3/day"), "surface volume in; negative for out"));
    keys.add(Key.optional("flux", FLUX, "the same for each unit of area"));
    keys.add(
        Key.optional(
            "fluxes",
            forEachFace(FLUX, "m/day"),
            "a flux for each face, in the order of pressures"));
    return Types.block(keys).exactlyOne("pressure", "pressures", "rate", "flux", "fluxes");
  }

  private static Type forEachFace(Amount amount, String unit) {
    return Types.either(
        Types.list(amount),
        Types.block(
            Key.required("file", Types.file(), "a number for each face"),
            Key.required("unit", Types.unit(unit), "that of the file's numbers")));
  }

  private static Face side(Value side, Mesh mesh) {
    List<String> names = mesh instanceof RadialMesh ? RING_SIDES : BOX_SIDES;
    if (!names.contains(side.text())) {
      throw new Refusal(
          side, "this grid has no side " + side.text(), "Give one of " + String.join(", ", names));
    }
    return switch (side.text()) {
      case "x-min", "inner" -> Face.X_MINUS;
      case "x-max", "outer" -> Face.X_PLUS;
      case "y-min" -> Face.Y_MINUS;
      case "y-max" -> Face.Y_PLUS;
      case "top" -> Face.Z_MINUS;
      default -> Face.Z_PLUS;
    };
  }

  private Condition condition(Value given) {
    if (given.has("pressure")) {
      datum = given.find("datum").map(Value::number).orElse(datum);
      return new Condition.Pressure(given.get("pressure").number(), datum);
    }
    Refusal.ifGiven(given, "only a pressure has a datum", "Remove it", "datum");
    if (given.has("pressures")) {
      return new Condition.Pressures(byFace(given.get("pressures"), FluidSection.PRESSURE));
    }
    if (given.has("fluxes")) {
      return new Condition.Fluxes(byFace(given.get("fluxes"), FLUX));
    }
    return given.has("rate")
        ? new Condition.Rate(given.get("rate").number())
        : new Condition.Flux(given.get("flux").number());
  }

  private List<Double> byFace(Value given, Amount amount) {
    double[] values =
        given.isList()
            ? given.numbers()
            : new NumberFile(given, amount, new Dimensions(places.length, 1, 1)).read("the side");
    if (values.length != places.length) {
      throw new Refusal(
          given,
          "the list has " + values.length + " values for " + places.length + " faces",
          "Give one for each face: x fastest, then y, then z");
    }
    return Arrays.stream(placeOfOpening).mapToObj(at -> values[at]).toList();
  }

  void change(Value changes) {
    condition = condition(changes);
  }

  /** Whether both lie on some face of the same cell. */
  boolean overlaps(BoundaryTimeline other) {
    return side == other.side && !Collections.disjoint(new HashSet<>(openings), other.openings);
  }

  /** Records the condition from a time on. Returns whether it is new. */
  boolean commit(double time) {
    boolean changed =
        settings.isEmpty() || !settings.get(settings.size() - 1).condition().equals(condition);
    if (changed) {
      settings.add(new Boundary.Setting(time, condition));
    }
    return changed;
  }

  Boundary toBoundary() {
    return new Boundary(name, side, List.copyOf(openings), List.copyOf(settings));
  }
}
