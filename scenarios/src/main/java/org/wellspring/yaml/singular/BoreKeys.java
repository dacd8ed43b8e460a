package org.wellspring.yaml.singular;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.geometry.Face;
import org.wellspring.physics.mesh.Point;
import org.wellspring.physics.mesh.Spacing;
import org.wellspring.physics.segment.PipeLoss;
import org.wellspring.physics.singular.Bore;
import org.wellspring.physics.singular.Lattice;
import org.wellspring.physics.singular.Line;
import org.wellspring.yaml.model.Places;
import org.wellspring.yaml.model.Refusal;
import org.wellspring.yaml.schema.Amount;
import org.wellspring.yaml.schema.Key;
import org.wellspring.yaml.schema.Type;
import org.wellspring.yaml.schema.Types;
import org.wellspring.yaml.schema.Value;

/** The key {@code singularity-removal.wells}. It checks each well against those read before. */
final class BoreKeys {
  private static final int USUAL_ELEMENTS = 20;

  /** The least mean length of an element, in radii. A line source has no finer detail. */
  private static final int SLENDERNESS = 8;

  /** Elements shrink by this share toward the ends, where the inflow peaks. */
  private static final double GRADING = 0.75;

  private final Value model;
  private final Lattice lattice;
  private final Set<Face> open;
  private final boolean even;
  private final List<Bore> earlier = new ArrayList<>();

  BoreKeys(Value model, Lattice lattice, Set<Face> open, boolean even) {
    this.model = model;
    this.lattice = lattice;
    this.open = open;
    this.even = even;
  }

  static Key key() {
    Amount rate = Types.quantity("m3/day").atLeast(0);
    Type well =
        Types.block(
                Key.required(
                    "heel", Places.POINT, "x, y and depth of the end at which it is controlled"),
                Key.required("toe", Places.POINT, "its closed end"),
                Key.required("diameter", Types.quantity("m").positive(), "of the bore"),
                Key.optional("skin", Types.number(), "its skin factor").orElse("0"),
                Key.optional("roughness", Types.quantity("m").atLeast(0), "of its wall")
                    .orElse("0 m"),
                Key.optional("friction", Types.flag(), "false for one pressure all along it")
                    .orElse("true"),
                Key.optional(
                    "elements",
                    Types.integer().atLeast(1).atMost(200),
                    "along it; else 20, or fewer in a short well"),
                Key.optional("pressure", Types.quantity("bar"), "at the heel"),
                Key.optional("production", rate, "out of the heel"),
                Key.optional("injection", rate, "into the heel"))
            .exactlyOne("pressure", "production", "injection");
    return Key.required("wells", Types.map(well), "straight wells, open from heel to toe");
  }

  static Vector3D point(Value coordinates, Lattice lattice) {
    Point point = Places.point(coordinates, lattice.mesh());
    return new Vector3D(point.x(), point.y(), point.depth());
  }

  Bore read(String name, Value well) {
    Places.requirePlain(name, well);
    Vector3D heel = point(well.get("heel"), lattice);
    Vector3D toe = point(well.get("toe"), lattice);
    double skin = well.get("skin").number();
    // A negative skin is a wider bore: as a negative resistance it would make short waves unstable.
    double radius = well.get("diameter").number() / 2 * StrictMath.exp(Math.max(0, -skin));
    int most = (int) Math.min(Integer.MAX_VALUE, heel.distance(toe) / (SLENDERNESS * radius));
    if (most < 1) {
      throw new Refusal(
          well,
          "the well is shorter than "
              + SLENDERNESS
              + " times its radius"
              + (skin < 0 ? ", as its negative skin widens it" : "")
              + ", so it is no line source",
          "Check heel, toe, diameter and skin");
    }
    int elements = well.find("elements").map(Value::integer).orElse(Math.min(USUAL_ELEMENTS, most));
    if (elements > most) {
      throw new Refusal(
          well.get("elements"),
          "the elements would be shorter than " + SLENDERNESS + " radii",
          "Give at most " + most);
    }
    Line axis = Line.between(heel, toe);
    requireRoom(well, axis, radius);
    Bore bore =
        new Bore(
            name,
            axis,
            radius,
            stations(axis.length(), elements),
            distance -> Math.max(0, skin),
            distance -> 1,
            friction(well),
            control(well),
            Bore.End.flow(0));
    earlier.add(bore);
    return bore;
  }

  private void requireRoom(Value well, Line axis, double radius) {
    for (Face side : Face.values()) {
      String label = SingularityKind.SIDES.get(side.ordinal());
      double heel = lattice.distance(axis.start(), side);
      double toe = lattice.distance(axis.end(), side);
      if (open.contains(side) && Math.min(heel, toe) < 2 * radius) {
        throw new Refusal(
            well.get(heel <= toe ? "heel" : "toe"),
            "the well touches the side " + label + ", whose fixed pressure would short-circuit it",
            "Keep it a diameter away, or seal that side");
      }
      if (Math.max(heel, toe) < radius) {
        throw new Refusal(
            well, "the well lies in the side " + label, "Keep its axis a radius inside the box");
      }
    }
    for (Bore other : earlier) {
      if (axis.distance(other.axis()) < radius + other.radius()) {
        throw new Refusal(
            well,
            "the well overlaps " + other.name(),
            "Keep their axes further apart than the sum of their radii");
      }
    }
  }

  private Spacing stations(double length, int elements) {
    double[] stations = new double[elements + 1];
    for (int node = 1; node < elements; node++) {
      double turn = 2 * Math.PI * node / elements;
      stations[node] =
          length * (turn - (even ? 0 : GRADING * StrictMath.sin(turn))) / (2 * Math.PI);
    }
    stations[elements] = length;
    return new Spacing(stations);
  }

  private DoubleUnaryOperator friction(Value well) {
    if (!well.get("friction").flag()) {
      Refusal.ifGiven(well, "the well has no friction", "Remove one of the two", "roughness");
      return rate -> 0;
    }
    double density = model.get("density").number();
    double viscosity = model.get("viscosity").number();
    double diameter = well.get("diameter").number();
    double roughness = well.get("roughness").number();
    if (roughness > diameter / 2) {
      throw new Refusal(
          well.get("roughness"), "the roughness is above the well's radius", "Check the unit");
    }
    double area = Math.PI * diameter * diameter / 4;
    return rate ->
        PipeLoss.gradient(density * rate / area, density, viscosity, diameter, roughness);
  }

  private static Bore.End control(Value well) {
    if (well.has("pressure")) {
      return Bore.End.pressure(well.get("pressure").number());
    }
    return Bore.End.flow(
        well.has("injection") ? well.get("injection").number() : -well.get("production").number());
  }
}
