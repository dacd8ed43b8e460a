package org.wellspring.verify;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.wellspring.actors.Session;
import org.wellspring.coupling.plan.Report;
import org.wellspring.coupling.plan.RunListener;
import org.wellspring.coupling.threads.WorkerPool;
import org.wellspring.physics.inflow.Kernel;
import org.wellspring.plugins.Factories;
import org.wellspring.results.Moment;
import org.wellspring.run.Engine;
import org.wellspring.scenario.Reading;
import org.wellspring.scenario.Scenario;
import org.wellspring.wiring.Plans;
import org.wellspring.yaml.ScenarioReader;

/**
 * The uniform rock, the water and the well of Koch, Helmig and Schneider (2020), without gravity.
 *
 * @param alpha the third principal permeability over the other two
 * @param aboutX in degrees, the turn of the principal axes that follows that about y
 */
public record KochRock(double alpha, double aboutX, double aboutY) {
  static final double PERMEABILITY = 1e-12;
  static final double VISCOSITY = 1e-3;
  static final double WELL_RADIUS = 0.1;

  static Rotation turn(double aboutX, double aboutY) {
    return new Rotation(
        RotationOrder.XYZ,
        RotationConvention.VECTOR_OPERATOR,
        Math.toRadians(aboutX),
        Math.toRadians(aboutY),
        0);
  }

  Kernel kernel(Vector3D direction) {
    RealMatrix axes = MatrixUtils.createRealMatrix(turn(aboutX, aboutY).getMatrix());
    RealMatrix own = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 1, alpha});
    return new Kernel(
        axes.multiply(own).multiply(axes.transpose()).scalarMultiply(PERMEABILITY),
        direction,
        WELL_RADIUS);
  }

  /** The outer |w| of the paper's kernel of 100 well radii. */
  static double paperOuter(Kernel kernel) {
    return 100 * (kernel.major() + kernel.minor());
  }

  /** The keys of an injector W along a straight path, at a pressure in Pa. */
  static Map<String, Object> injector(Vector3D heel, Vector3D toe, double pressure) {
    return new HashMap<>(
        Map.of(
            "type",
            "injector",
            "trajectory",
            List.of(metres(heel), metres(toe)),
            "diameter",
            2 * WELL_RADIUS + " m",
            "bhp",
            pressure + " Pa"));
  }

  static List<String> metres(Vector3D vector) {
    return Arrays.stream(vector.toArray()).mapToObj(length -> length + " m").toList();
  }

  /** A box of cubes of a width in m, read as a user's scenario is. */
  Scenario box(
      Vector3D size, double width, Map<String, Object> well, Map<String, Object> boundaries) {
    Map<String, Object> tree = new HashMap<>();
    tree.put("format", 1);
    tree.put("gravity", false);
    tree.put(
        "grid",
        Map.of(
            "kind",
            "cartesian",
            "top",
            "0 m",
            "size",
            metres(size),
            "cells",
            Arrays.stream(size.toArray())
                .mapToObj(length -> (int) Math.round(length / width))
                .toList()));
    tree.put(
        "rock",
        Map.of(
            "porosity",
            0.2,
            "permeability",
            Map.of(
                "principal",
                    Stream.of(1.0, 1.0, alpha).map(share -> share * PERMEABILITY + " m2").toList(),
                "rotation", List.of(aboutX, aboutY, 0))));
    tree.put(
        "fluid",
        Map.of("water", Map.of("viscosity", VISCOSITY + " Pa s", "compressibility", "0 1/Pa")));
    tree.put("initial", Map.of("pressure", "2 bar"));
    tree.put(
        "pressure",
        Map.of(
            "flux", alpha == 1 || (aboutX % 90 == 0 && aboutY % 90 == 0) ? "two-point" : "mpfa-o"));
    tree.put("wells", Map.of("W", well));
    tree.put("boundaries", boundaries);
    tree.put("coupling", Map.of("tolerance", 1e-6));
    tree.put("schedule", List.of(Map.of("duration", "1 s")));
    Reading reading = ScenarioReader.read(tree, Path.of(""), "koch", Factories.builtIn());
    return reading
        .scenario()
        .orElseThrow(() -> new IllegalStateException(reading.problems().toString()));
  }

  /** The steady state, which incompressible water reaches at once. */
  static Moment solve(Scenario scenario) {
    int threads = Runtime.getRuntime().availableProcessors();
    try (WorkerPool workers = new WorkerPool(threads);
        Engine engine = new Engine(threads);
        Session session = engine.open(Plans.of(scenario, workers))) {
      Report report =
          session
              .advance(scenario.periods().get(0), new RunListener() {})
              .orElseThrow(() -> new IllegalStateException(session.result().failure().orElse("")));
      return Moment.of(scenario, report);
    }
  }
}
