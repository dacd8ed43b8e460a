package org.wellspring.yaml.soil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.wellspring.deck.keyword.Range;
import org.wellspring.physics.soil.Extent;
import org.wellspring.physics.soil.Soil;
import org.wellspring.physics.soil.SoilDomain;
import org.wellspring.physics.soil.SoilDomain.Shape;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code soil.domain}, and the places in it. It notes where cells must have an edge. */
final class DomainKeys {
  static final Amount POSITION = Types.quantity("m").atLeast(0);

  /** The keys that give a position, by axis. */
  static final List<String> AXES = List.of("x", "y", "depth");

  private static final int MAX_CELLS = 50_000_000;

  /** Positions closer than this share of the domain's size are the same. */
  private static final double ROUNDING = 1e-9;

  private final Value block;
  private final Shape shape;
  private final double[] sizes = {1, 1, 1};
  private final int[] counts = {1, 1, 1};
  private final List<NavigableSet<Double>> edges = new ArrayList<>();

  DomainKeys(Value block) {
    this.block = block;
    shape = Shape.valueOf(block.get("kind").text().toUpperCase(Locale.ROOT));
    List<String> needed =
        List.of(shape == Shape.AXISYMMETRIC ? "radius" : "width", "length", "depth");
    int[] axes = IntStream.range(0, 3).filter(this::spans).toArray();
    List<String> used = Arrays.stream(axes).mapToObj(needed::get).toList();
    for (String key : List.of("width", "radius", "length")) {
      if (block.has(key) != used.contains(key)) {
        throw new Refusal(
            block.find(key).orElse(block),
            "this kind of domain " + (block.has(key) ? "has no " : "needs its ") + key,
            "Give " + String.join(", ", used));
      }
    }
    Value cells = block.get("cells");
    int[] given = cells.isList() ? cells.integers() : new int[] {cells.integer()};
    if (given.length != axes.length) {
      throw new Refusal(cells, "the counts do not match the axes", "Give one for each of " + used);
    }
    for (int i = 0; i < axes.length; i++) {
      sizes[axes[i]] = block.get(used.get(i)).number();
      counts[axes[i]] = given[i];
    }
    if ((double) counts[0] * counts[1] * counts[2] > MAX_CELLS) {
      throw new Refusal(cells, "there are more than " + MAX_CELLS + " cells", "Use fewer");
    }
    Arrays.stream(sizes).forEach(size -> edges.add(new TreeSet<>(List.of(0.0, size))));
  }

  static Key key() {
    Amount size = Types.quantity("m").positive();
    Amount count = Types.integer().atLeast(1);
    return Key.required(
        "domain",
        Types.block(
            Key.optional(
                    "kind", Types.choice("column", "section", "axisymmetric", "box"), "its shape")
                .orElse("column"),
            Key.required("depth", size, "down from the surface"),
            Key.optional("width", size, "along x, of a section or a box"),
            Key.optional("radius", size, "of an axisymmetric domain, in which x is the radius"),
            Key.optional("length", size, "along y, of a box"),
            Key.required(
                "cells",
                Types.either(count, Types.list(count)),
                "their number along x, y and the depth, for the axes that the domain has"),
            Key.optional(
                    "grading",
                    Types.number().atLeast(1e-4).atMost(1e4),
                    "the thickness of the bottom cells over that of the top ones")
                .orElse("1")),
        "the soil's extent and its cells");
  }

  static Key observationsKey() {
    Type place =
        Types.block(
            Key.required("depth", POSITION, "below the surface"),
            Key.optional("x", POSITION, "unless the domain is a column"),
            Key.optional("y", POSITION, "in a box"));
    return Key.optional("observations", Types.map(place), "points that the summary follows")
        .orEmpty();
  }

  /** The keys that bound a zone or a patch. */
  static List<Key> extentKeys() {
    return AXES.stream()
        .map(axis -> Key.optional(axis, Types.list(POSITION).exactly(2), "from and to; else all"))
        .toList();
  }

  Shape shape() {
    return shape;
  }

  double depth() {
    return sizes[2];
  }

  /** Whether water moves along an axis. */
  boolean spans(int axis) {
    return axis == 2 || shape == Shape.BOX || (axis == 0 && shape != Shape.COLUMN);
  }

  /** The extent that a block's {@link #extentKeys} give. Cells will have edges at its bounds. */
  Extent extent(Value place) {
    double[][] bounds = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      bounds[axis] = new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
      if (place.has(AXES.get(axis))) {
        Value range = place.get(AXES.get(axis));
        for (int end = 0; end < 2; end++) {
          bounds[axis][end] = position(range.list().get(end), axis);
          edges.get(axis).add(bounds[axis][end]);
        }
        if (bounds[axis][0] >= bounds[axis][1]) {
          throw new Refusal(range, "the range is empty", "Give the smaller value first");
        }
      }
    }
    return new Extent(
        bounds[0][0], bounds[0][1], bounds[1][0], bounds[1][1], -bounds[2][1], -bounds[2][0]);
  }

  Soil.ObservationPoint point(String name, Value place) {
    Places.requirePlain(name, place);
    double[] at = {0.5, 0.5, 0};
    for (int axis = 0; axis < 3; axis++) {
      if (place.has(AXES.get(axis))) {
        at[axis] = position(place.get(AXES.get(axis)), axis);
      } else if (spans(axis)) {
        throw new Refusal(place, "the key '" + AXES.get(axis) + "' is missing", "Add it");
      }
    }
    return new Soil.ObservationPoint(name, at[0], at[1], -at[2]);
  }

  private double position(Value value, int axis) {
    if (!spans(axis)) {
      throw new Refusal(value, "this kind of domain has no " + AXES.get(axis), "Remove it");
    }
    double slack = ROUNDING * sizes[axis];
    Double edge = edges.get(axis).ceiling(value.number() - slack);
    if (edge == null) {
      throw new Refusal(
          value, "this is outside the domain", "Keep within " + Range.show(sizes[axis]) + " m");
    }
    return edge <= value.number() + slack ? edge : value.number();
  }

  /** The cells, with the nearest plane moved to each bound that {@link #extent} has seen. */
  SoilDomain cut() {
    double[] depths = planes(2, block.get("grading").number());
    double[] heights = new double[depths.length];
    Arrays.setAll(heights, k -> 0 - depths[depths.length - 1 - k]);
    return new SoilDomain(shape, planes(0, 1), planes(1, 1), heights);
  }

  private double[] planes(int axis, double grading) {
    int count = counts[axis];
    double[] even = new double[count + 1];
    for (int i = 0; i < count; i++) {
      even[i + 1] = even[i] + StrictMath.pow(grading, i / Math.max(1.0, count - 1));
    }
    NavigableSet<Double> planes = new TreeSet<>();
    Arrays.stream(even).forEach(at -> planes.add(sizes[axis] * (at / even[count])));
    List<Double> moved = new ArrayList<>();
    for (double edge : edges.get(axis)) {
      double below = Objects.requireNonNull(planes.floor(edge));
      double above = Objects.requireNonNull(planes.ceiling(edge));
      moved.add(edge - below < above - edge ? below : above);
    }
    moved.forEach(planes::remove);
    planes.addAll(edges.get(axis));
    return planes.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
