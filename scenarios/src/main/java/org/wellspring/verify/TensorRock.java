package org.wellspring.verify;

import static org.wellspring.simulation.Units.BAR;
import static org.wellspring.simulation.Units.CENTIPOISE;
import static org.wellspring.simulation.Units.DAY;
import static org.wellspring.simulation.Units.MILLIDARCY;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.wellspring.physics.reservoir.Reservoir;
import org.wellspring.simulation.ScenarioBuilder;
import org.wellspring.simulation.Simulation;

/**
 * Steady flow of water through a cube of rock with an anisotropy of 100, turned against the grid.
 */
final class TensorRock {
  private static final double LENGTH = 100;
  private static final double[] PRINCIPAL = {10 * MILLIDARCY, 10 * MILLIDARCY, 1000 * MILLIDARCY};
  private static final double DEGREES = -20;
  private static final double WEIGHT = 1000 * Reservoir.STANDARD_GRAVITY;
  private static final List<String> SIDES =
      List.of("x-min", "x-max", "y-min", "y-max", "top", "bottom");

  private TensorRock() {}

  static List<Comparison> checks() {
    double coarse = smoothError(8);
    double fine = smoothError(16);
    return List.of(
        new Comparison(
            String.format(
                Locale.ROOT, "linear: error (bar; two-point %.1f)", linearError("two-point")),
            0,
            linearError("mpfa-o"),
            1e-6),
        new Comparison(
            "smooth: order of the error", 2, Math.log(coarse / fine) / Math.log(2), 0.2));
  }

  /** Three sides are fed the exact flux, and three are held at the exact pressure. In bar. */
  static double linearError(String flux) {
    Vector3D gradient = new Vector3D(-0.1, 0.05, 0.02).scalarMultiply(BAR);
    Vector3D velocity = Vector3D.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      velocity =
          velocity.add(
              -PRINCIPAL[axis] / CENTIPOISE * direction(axis).dotProduct(gradient),
              direction(axis));
    }
    ToDoubleFunction<Vector3D> exact = x -> 100 * BAR + gradient.dotProduct(x) + WEIGHT * x.getZ();
    int n = 5;
    ScenarioBuilder cube = cube(n, flux);
    for (int axis = 0; axis < 3; axis++) {
      cube.set(
          "boundaries." + SIDES.get(2 * axis),
          Map.of("side", SIDES.get(2 * axis), "flux", velocity.toArray()[axis] + " m/s"));
      hold(cube, n, 2 * axis + 1, exact);
    }
    return Arrays.stream(errors(cube, n, exact)).map(Math::abs).max().orElseThrow();
  }

  /** The root mean square error in bar for exp(u) cos(v), with u and v scaled by sqrt(k). */
  static double smoothError(int n) {
    double stretch = Math.sqrt(PRINCIPAL[0] / PRINCIPAL[2]);
    ToDoubleFunction<Vector3D> exact =
        x ->
            100 * BAR
                + WEIGHT * x.getZ()
                + 10
                    * BAR
                    * Math.exp(2 * stretch * direction(2).dotProduct(x) / LENGTH)
                    * Math.cos(2 * direction(0).dotProduct(x) / LENGTH);
    ScenarioBuilder cube = cube(n, "mpfa-o");
    for (int side = 0; side < SIDES.size(); side++) {
      hold(cube, n, side, exact);
    }
    return Math.sqrt(Arrays.stream(errors(cube, n, exact)).map(e -> e * e).average().orElseThrow());
  }

  /** A principal direction: an axis turned about y, and then about x. */
  private static Vector3D direction(int axis) {
    Vector3D turned = List.of(Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K).get(axis);
    for (Vector3D about : List.of(Vector3D.PLUS_J, Vector3D.PLUS_I)) {
      turned =
          new Rotation(about, Math.toRadians(DEGREES), RotationConvention.VECTOR_OPERATOR)
              .applyTo(turned);
    }
    return turned;
  }

  private static ScenarioBuilder cube(int n, String flux) {
    return Simulation.builder("tensor")
        .cartesianGrid(n, n, n, LENGTH, LENGTH, LENGTH)
        .set("grid.top", "0 m")
        .set("rock.porosity", 0.2)
        .set(
            "rock.permeability.principal",
            Arrays.stream(PRINCIPAL).mapToObj(k -> k + " m2").toList())
        .set("rock.permeability.rotation", List.of(DEGREES, DEGREES, 0))
        .set("rock.cross-terms", flux.equals("two-point") ? "drop" : "refuse")
        .set("pressure.flux", flux)
        .set("coupling.tolerance", 1e-8)
        .water(1000, CENTIPOISE, 0)
        .initialPressure(100 * BAR)
        .period(Duration.ofSeconds((long) DAY / 24), 1);
  }

  private static void hold(
      ScenarioBuilder cube, int n, int side, ToDoubleFunction<Vector3D> exact) {
    int axis = side / 2;
    List<String> pressures = new ArrayList<>();
    for (int face = 0; face < n * n; face++) {
      double[] point = new double[3];
      point[axis] = side % 2 * LENGTH;
      point[axis == 0 ? 1 : 0] = middle(face % n, n);
      point[axis == 2 ? 1 : 2] = middle(face / n, n);
      pressures.add(exact.applyAsDouble(new Vector3D(point)) + " Pa");
    }
    cube.set(
        "boundaries." + SIDES.get(side), Map.of("side", SIDES.get(side), "pressures", pressures));
  }

  private static double[] errors(ScenarioBuilder cube, int n, ToDoubleFunction<Vector3D> exact) {
    try (Simulation flow = cube.build()) {
      flow.run();
      double[] errors = flow.field("pressure").values();
      Arrays.setAll(
          errors,
          cell ->
              (errors[cell]
                      - exact.applyAsDouble(
                          new Vector3D(
                              middle(cell % n, n),
                              middle(cell / n % n, n),
                              middle(cell / (n * n), n))))
                  / BAR);
      return errors;
    }
  }

  private static double middle(int index, int n) {
    return (index + 0.5) * LENGTH / n;
  }
}
